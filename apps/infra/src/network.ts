import {
  GatewayVpcEndpointAwsService,
  InterfaceVpcEndpointAwsService,
  Peer,
  SubnetType,
  Vpc,
} from 'aws-cdk-lib/aws-ec2';
import type { Construct } from 'constructs';
import { OUTBOUND_CIDR, OutboundSubnets } from './outbound-subnets';

export const TASK_SUBNETS = { subnetType: SubnetType.PRIVATE_ISOLATED };

export interface Network {
  vpc: Vpc;
  /** Where the workers run if they have webhooks to send. */
  outbound?: OutboundSubnets;
}

/** Tasks open strangers' files, so they get endpoints for AWS and no route to the internet. */
export function addNetwork(scope: Construct, webhookUrls: readonly string[]): Network {
  const vpc = new Vpc(scope, 'Network', {
    maxAzs: 2,
    natGateways: 0,
    subnetConfiguration: [
      { name: 'LoadBalancer', subnetType: SubnetType.PUBLIC },
      { name: 'Tasks', ...TASK_SUBNETS },
    ],
  });
  const outbound =
    webhookUrls.length > 0 ? new OutboundSubnets(scope, vpc, webhookUrls) : undefined;
  const subnets = [TASK_SUBNETS, ...(outbound ? [outbound.placement.vpcSubnets] : [])];
  const { DYNAMODB, S3 } = GatewayVpcEndpointAwsService;
  for (const [id, service] of Object.entries({ DYNAMODB, S3 })) {
    vpc.addGatewayEndpoint(id, { service, subnets });
  }
  const { SQS, ECR, ECR_DOCKER, CLOUDWATCH_LOGS, SECRETS_MANAGER } = InterfaceVpcEndpointAwsService;
  const interfaces = { SQS, ECR, ECR_DOCKER, CLOUDWATCH_LOGS, SECRETS_MANAGER };
  for (const [id, service] of Object.entries(interfaces)) {
    const { connections } = vpc.addInterfaceEndpoint(id, { service, subnets: TASK_SUBNETS });
    if (outbound) connections.allowDefaultPortFrom(Peer.ipv4(OUTBOUND_CIDR));
  }
  return { vpc, outbound };
}
