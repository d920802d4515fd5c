import { emulatorEnvironment } from '../../tools/emulators/emulators';

// Whatever the developer's shell holds, no test may reach a real AWS account or cluster.
const NOWHERE = 'http://127.0.0.1:1';
const isLoopback = (url) => /^http:\/\/127\.0\.0\.1:\d+$/.test(url ?? '');
const onLoopback = (url) => (isLoopback(url) ? url : NOWHERE);
const dynamoUrl = onLoopback(process.env.AWS_ENDPOINT_URL_DYNAMODB);
const motoUrl = onLoopback(process.env.AWS_ENDPOINT_URL_S3);

for (const name of Object.keys(process.env)) {
  if (/^(AWS_|OPENSEARCH_(?!SERVER|JAVA_HOME))/.test(name)) delete process.env[name];
}
if (!isLoopback(process.env.KPS_OPENSEARCH_URL)) delete process.env.KPS_OPENSEARCH_URL;
Object.assign(process.env, emulatorEnvironment(dynamoUrl, motoUrl));
