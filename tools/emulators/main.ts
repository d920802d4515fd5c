import { runTool } from '../support/run-tool';
import { missingForEmulators, startEmulators } from './emulators';
import { missingForOpenSearch, startOpenSearch } from './opensearch';

const DYNAMODB_PORT = 8000;
const MOTO_PORT = 5555;
const OPENSEARCH_PORT = 9200;

runTool(async () => {
  const [forAws, forCluster] = [missingForEmulators(), missingForOpenSearch()];
  const missing = [...forAws, ...forCluster];
  if (forAws.length > 0 && forCluster.length > 0) {
    throw new Error(`The emulators need ${missing.join(' and ')}`);
  }
  const [aws, node] = await Promise.all([
    forAws.length === 0 ? startEmulators(DYNAMODB_PORT, MOTO_PORT) : undefined,
    forCluster.length === 0 ? startOpenSearch({ port: OPENSEARCH_PORT }) : undefined,
  ]);
  const store = { STORAGE: 'dynamodb', S3_BUCKET: 'kps-books', SQS_QUEUE_NAME: 'kps.fifo' };
  const env = {
    ...(aws && { ...aws.env, ...store }),
    ...(node && { OPENSEARCH_URL: node.url, OPENSEARCH_REPLICAS: '0' }),
  };
  const running = [aws && 'DynamoDB Local, moto', node && 'OpenSearch'].filter(Boolean);
  if (missing.length > 0) console.log(`# Not found: ${missing.join(', ')}`);
  console.log(`# Running until Ctrl-C: ${running.join(', ')}. In another shell:`);
  for (const [name, value] of Object.entries(env)) console.log(`export ${name}=${value}`);
});
