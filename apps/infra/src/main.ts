import { App } from 'aws-cdk-lib';
import { KpsStack } from './kps-stack';

try {
  const app = new App();
  new KpsStack(app, (app.node.tryGetContext('stackName') as string | undefined) ?? 'kps');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
