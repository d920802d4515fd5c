import { Duration } from 'aws-cdk-lib';
import type { Vpc } from 'aws-cdk-lib/aws-ec2';
import type { FargateService } from 'aws-cdk-lib/aws-ecs';
import {
  ApplicationLoadBalancer,
  ApplicationProtocol,
  type ApplicationTargetGroup,
  ListenerCertificate,
  SslPolicy,
} from 'aws-cdk-lib/aws-elasticloadbalancingv2';
import { Construct } from 'constructs';
import { PORT } from './tasks';

/** Above a status's longest wait. Below the service's keep-alive, or reuse would meet a 502. */
const IDLE_SECONDS = 70;

export class LoadBalancer extends Construct {
  readonly balancer: ApplicationLoadBalancer;
  readonly targets: ApplicationTargetGroup;

  constructor(scope: Construct, vpc: Vpc, api: FargateService, certificateArn: string) {
    super(scope, 'LoadBalancer');
    this.balancer = new ApplicationLoadBalancer(this, 'Balancer', {
      vpc,
      internetFacing: true,
      dropInvalidHeaderFields: true,
      idleTimeout: Duration.seconds(IDLE_SECONDS),
    });
    this.balancer.addRedirect();
    const https = this.balancer.addListener('Https', {
      port: 443,
      certificates: [ListenerCertificate.fromArn(certificateArn)],
      sslPolicy: SslPolicy.RECOMMENDED_TLS,
    });
    this.targets = https.addTargets('Api', {
      targets: [api],
      port: PORT,
      protocol: ApplicationProtocol.HTTP,
      deregistrationDelay: Duration.seconds(IDLE_SECONDS),
      // Not /ready: ECS replaces a task that fails this, which would not repair a store.
      healthCheck: {
        path: '/health',
        interval: Duration.seconds(15),
        healthyThresholdCount: 2,
        unhealthyThresholdCount: 3,
      },
    });
  }
}
