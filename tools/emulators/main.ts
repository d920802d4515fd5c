import { runTool } from '../support/run-tool';
import { startEmulators } from './emulators';

const DYNAMODB_PORT = 8000;
const MOTO_PORT = 5555;

runTool(async () => {
  const emulators = await startEmulators(DYNAMODB_PORT, MOTO_PORT);
  const service = { STORAGE: 'dynamodb', S3_BUCKET: 'kps-books', SQS_QUEUE_NAME: 'kps.fifo' };
  console.log('# DynamoDB Local and moto are running until Ctrl-C. In another shell:');
  for (const [name, value] of Object.entries({ ...emulators.env, ...service })) {
    console.log(`export ${name}=${value}`);
  }
});
