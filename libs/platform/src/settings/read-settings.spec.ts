import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { readSettings } from './read-settings';

describe('settings', () => {
  it('default to SQLite on loopback with no write limit, and to 600 writes with keys', () => {
    expect(readSettings({})).toMatchObject({
      host: '127.0.0.1',
      port: 3000,
      storage: 'sqlite',
      writesPerMinute: 0,
    });
    expect(readSettings({ API_KEYS: 'press:k1, boss:k2:admin' })).toMatchObject({
      writesPerMinute: 600,
      apiKeys: [
        { account: 'press', key: 'k1', admin: false },
        { account: 'boss', key: 'k2', admin: true },
      ],
    });
  });

  it.each([
    [{ HOST: '0.0.0.0' }, /API_KEYS must be set/],
    [{ PORT: 'http', STORAGE: 'mongo' }, /PORT must be.*STORAGE must be one of/],
    [{ STORAGE: 'dynamodb', SQS_QUEUE_NAME: 'plain' }, /S3_BUCKET.*SQS_QUEUE_NAME/],
    [{ STORAGE: 'memory', ROLE: 'api' }, /ROLE must be all/],
    [{ API_KEYS: 'a:same,b:same' }, /same key twice/],
    [{ PUBLIC_URL: 'books.example' }, /PUBLIC_URL/],
  ])('refuse %j', (env, problem) => expect(() => readSettings(env)).toThrow(problem));

  it('never repeat a malformed key in their error', () => {
    expect(() => readSettings({ API_KEYS: 'hunter2' })).toThrow(/^(?!.*hunter2).*entry 1/);
  });

  it('are all in .env.example and the manual, with their real defaults', () => {
    const read = new Set<string>();
    const defaults = readSettings(new Proxy({}, { get: (_, name) => void read.add(String(name)) }));
    const example = readFileSync('.env.example', 'utf8');
    const manual = readFileSync('docs/settings.md', 'utf8');
    expect([...read].filter((name) => !example.includes(`${name}=`))).toEqual([]);
    expect([...read].filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
    expect(readSettings(parseEnv(example))).toEqual(defaults);
  });
});
