import { emulatorEnvironment } from '../../tools/emulators/emulators';

// Whatever the developer's shell holds, no test may reach a real AWS account.
const NOWHERE = 'http://127.0.0.1:1';
const onLoopback = (url) => (/^http:\/\/127\.0\.0\.1:\d+$/.test(url ?? '') ? url : NOWHERE);
const dynamoUrl = onLoopback(process.env.AWS_ENDPOINT_URL_DYNAMODB);
const motoUrl = onLoopback(process.env.AWS_ENDPOINT_URL_S3);

for (const name of Object.keys(process.env)) {
  if (name.startsWith('AWS_')) delete process.env[name];
}
Object.assign(process.env, emulatorEnvironment(dynamoUrl, motoUrl));
