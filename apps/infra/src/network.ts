import {
  GatewayVpcEndpointAwsService,
  InterfaceVpcEndpointAwsService,
  SubnetType,
  Vpc,
} from 'aws-cdk-lib/aws-ec2';
import type { Construct } from 'constructs';

export const TASK_SUBNETS = { subnetType: SubnetType.PRIVATE_ISOLATED };

/** Tasks open strangers' files, so they get endpoints for AWS and no route to the internet. */
export function addNetwork(scope: Construct): Vpc {
  const vpc = new Vpc(scope, 'Network', {
    maxAzs: 2,
    natGateways: 0,
    subnetConfiguration: [
      { name: 'LoadBalancer', subnetType: SubnetType.PUBLIC },
      { name: 'Tasks', ...TASK_SUBNETS },
    ],
  });
  const { DYNAMODB, S3 } = GatewayVpcEndpointAwsService;
  for (const [id, service] of Object.entries({ DYNAMODB, S3 })) {
    vpc.addGatewayEndpoint(id, { service, subnets: [TASK_SUBNETS] });
  }
  const { SQS, ECR, ECR_DOCKER, CLOUDWATCH_LOGS, SECRETS_MANAGER } = InterfaceVpcEndpointAwsService;
  const interfaces = { SQS, ECR, ECR_DOCKER, CLOUDWATCH_LOGS, SECRETS_MANAGER };
  for (const [id, service] of Object.entries(interfaces)) {
    vpc.addInterfaceEndpoint(id, { service, subnets: TASK_SUBNETS });
  }
  return vpc;
}
