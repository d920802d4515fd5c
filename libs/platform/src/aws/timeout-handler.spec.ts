import { once } from 'node:events';
import { createServer } from 'node:http';
import { DynamoDBClient, ListTablesCommand } from '@aws-sdk/client-dynamodb';
import { isOutage } from '../errors/outage';
import { timeoutHandler } from './timeout-handler';

it('gives up, as on an outage, on an answer that stalls after its headers', async () => {
  const server = createServer((_, response) => response.write('{"TableNames":'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const calls = [];
  const client = new DynamoDBClient({
    endpoint: `http://127.0.0.1:${server.address().port}`,
    maxAttempts: 1,
    requestHandler: timeoutHandler((command) => calls.push(command), 100),
  });
  expect(await client.send(new ListTablesCommand({})).catch(isOutage)).toBe(true);
  expect(calls).toEqual(['ListTables']);
  server.close();
});
