import { readOptions } from './options';
import { REQUIRED } from './testing/synthesize';

const read = (context) => readOptions({ ...REQUIRED, ...context }, 'press');

describe('readOptions', () => {
  it('gives tasks the names in capitals, and keeps the rest for the stack', () => {
    const options = read({ READ_ACCESS: 'public', MAX_UPLOAD_MB: 50, maxWorkers: '3' });
    expect(options.environment).toMatchObject({
      READ_ACCESS: 'public',
      MAX_UPLOAD_MB: '50',
      SQS_QUEUE_NAME: 'press.fifo',
    });
    expect(options.environment).not.toHaveProperty('maxWorkers');
    expect(options.maxWorkers).toBe(3);
  });

  it.each([
    [{ certificateArn: undefined }, 'certificateArn is needed'],
    [{ apiKeysSecretArn: 'kps/api-keys' }, 'apiKeysSecretArn is needed'],
    [{ existingTables: true }, 'existingTables must be one of none, java, all, current'],
    [{ openSearch: true }, 'openSearch must be one of none, prepare, on'],
    [{ openSearch: 'on', openSearchNodes: 3 }, 'openSearchNodes must be even'],
    [{ openSearch: 'on', OPENSEARCH_REPLICAS: 2 }, 'must be less than openSearchNodes'],
    [{ WEBHOOK_URLS: 'https://example.com/hook' }, 'webhookSecretArn is needed'],
    [{ WEBHOOK_SECRET: 'whsec_AAAA' }, 'WEBHOOK_SECRET is set by the stack'],
    [{ maxWorkers: 'many' }, 'maxWorkers must be a whole number'],
    [{ API_KEYS: 'press:secret' }, 'API_KEYS is set by the stack'],
    [{ READ_ACCESS: 'everyone' }, 'READ_ACCESS must be one of key'],
    [{ SHUTDOWN_SECONDS: 111 }, 'SHUTDOWN_SECONDS may be 110 at most'],
  ])('refuses %j', (context, message) => {
    expect(() => read(context)).toThrow(message);
  });
});
