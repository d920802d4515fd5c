import { createHttpAdapter, readSettings } from '@app/platform';
import { Converter } from '@app/publishing';
import { Test } from '@nestjs/testing';
import { AppModule } from '../../apps/api/src/app.module';
import { APP_OPTIONS, configureHttp } from '../../apps/api/src/create-app';
import { setUp } from '../../apps/api/src/setup';
import { clientOf } from './client';
import { newStore } from './stores';

/** An empty store with its tables, bucket and queues. */
export async function preparedStore(kind) {
  const store = newStore(kind);
  if (kind === 'dynamodb') await setUp(readSettings({ ...store.env, LOG_LEVEL: 'silent' }));
  return store;
}

/** The whole service in this process, on a loopback port. */
export async function startApp(env, onRoute = (_route) => {}) {
  const settings = readSettings({ LOG_LEVEL: 'silent', SHUTDOWN_SECONDS: '1', ...env });
  const module = await Test.createTestingModule({
    imports: [AppModule.service(settings)],
  }).compile();
  const adapter = createHttpAdapter(settings);
  adapter.getInstance().addHook('onRoute', onRoute);
  const app = await configureHttp(module.createNestApplication(adapter, APP_OPTIONS));
  await app.listen(0, '127.0.0.1');
  return { ...clientOf(await app.getUrl()), app, stop: () => app.close() };
}

/** A service on a store of its own, for the length of a `describe`. */
export function useService(kind, env = {}, onRoute?) {
  const service = {};
  beforeAll(async () => {
    const store = await preparedStore(kind);
    Object.assign(service, { store }, await startApp({ ...store.env, ...env }, onRoute));
  });
  afterEach(() => jest.restoreAllMocks());
  afterAll(async () => {
    await service.stop();
    service.store.remove();
  });
  return service;
}

/** Holds the next conversion until `release`, or until its worker gives it up. */
export function holdNextConversion({ app }) {
  const converter = app.get(Converter);
  const convert = Object.getPrototypeOf(converter).convert.bind(converter);
  let release, started;
  const held = new Promise((resolve) => (release = resolve));
  const reached = new Promise((resolve) => (started = resolve));
  jest.spyOn(converter, 'convert').mockImplementationOnce(async (job, signal) => {
    signal.addEventListener('abort', release);
    started();
    await held;
    return convert(job, signal);
  });
  return { reached, release };
}
