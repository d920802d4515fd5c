import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { emulatorEnvironment } from '../../../../tools/emulators/emulators';
import { describeCall, needsOfMissingFile } from './aws-calls';

/** Stands between one process and the emulators, and notes each call that passes. */
export async function startRecordingProxy(emulators, domain) {
  const proxy = {
    calls: [],
    /** Awaited before each call is let through, to bring about a race or a slow commit. */
    before: async (_call) => undefined,
  };
  const relay = async (request, response) => {
    const body = await buffer(request);
    const call = describeCall(request, body, domain.arn);
    proxy.calls.push(call);
    await proxy.before(call);
    const service = call.needs[0].action.split(':')[0].toUpperCase();
    const { expect: _answeredAlready, ...headers } = request.headers;
    const target =
      (service === 'ES' ? domain.url : emulators[`AWS_ENDPOINT_URL_${service}`]) + request.url;
    const [answer] = await once(
      forward(target, { method: request.method, headers, agent: false }).end(body),
      'response',
    );
    if (call.command === 'GetObject' && answer.statusCode === 404) {
      call.needs.push(needsOfMissingFile(call.needs[0]));
    }
    answer.pipe(response.writeHead(answer.statusCode, answer.headers));
  };
  const server = createServer((request, response) => {
    relay(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(proxy, {
    url,
    env: emulatorEnvironment(url, url),
    stop: () => server.close().closeAllConnections(),
  });
}
