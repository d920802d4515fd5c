import { Fn } from 'aws-cdk-lib';
import {
  CfnVPCCidrBlock,
  Peer,
  Port,
  PrivateSubnet,
  type PublicSubnet,
  SecurityGroup,
  type SubnetSelection,
  type Vpc,
} from 'aws-cdk-lib/aws-ec2';
import { Construct } from 'constructs';

/** A second block, because the first is full and a subnet cannot shrink in place. */
export const OUTBOUND_CIDR = '10.1.0.0/16';
const SUBNET_HOST_BITS = '12';
/** AWS's own services are reached on it too. */
const HTTPS = 443;

/** Subnets with a way out to the internet, through a NAT gateway in each zone, for webhooks. */
export class OutboundSubnets extends Construct {
  readonly placement: { vpcSubnets: SubnetSelection; securityGroups: SecurityGroup[] };

  constructor(scope: Construct, vpc: Vpc, webhookUrls: readonly string[]) {
    super(scope, 'Outbound');
    const { vpcId, publicSubnets } = vpc;
    const block = new CfnVPCCidrBlock(this, 'Block', { vpcId, cidrBlock: OUTBOUND_CIDR });
    const cidrs = Fn.cidr(OUTBOUND_CIDR, publicSubnets.length, SUBNET_HOST_BITS);
    const subnets = (publicSubnets as PublicSubnet[]).map((beside, at) => {
      const subnet = new PrivateSubnet(this, `Subnet${at + 1}`, {
        vpcId,
        availabilityZone: beside.availabilityZone,
        cidrBlock: Fn.select(at, cidrs),
      });
      subnet.node.addDependency(block);
      subnet.addDefaultNatRoute(beside.addNatGateway().ref);
      return subnet;
    });
    const group = new SecurityGroup(this, 'Workers', { vpc, allowAllOutbound: false });
    for (const port of new Set([HTTPS, ...webhookUrls.map(portOf)])) {
      group.addEgressRule(Peer.anyIpv4(), Port.tcp(port));
    }
    this.placement = { vpcSubnets: { subnets }, securityGroups: [group] };
  }
}

function portOf(url: string): number {
  const { port, protocol } = new URL(url);
  return Number(port) || (protocol === 'https:' ? HTTPS : 80);
}
