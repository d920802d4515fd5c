import { Duration } from 'aws-cdk-lib';
import { AdjustmentType } from 'aws-cdk-lib/aws-applicationautoscaling';
import { MathExpression } from 'aws-cdk-lib/aws-cloudwatch';
import { Port, SecurityGroup } from 'aws-cdk-lib/aws-ec2';
import {
  Cluster,
  FargateService,
  type FargateServiceProps,
  type FargateTaskDefinition,
} from 'aws-cdk-lib/aws-ecs';
import type { Queue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { type Network, TASK_SUBNETS } from './network';
import { PORT, type Tasks } from './tasks';

const API_TASKS = { minCapacity: 2, maxCapacity: 10 };

/** The API and the workers, kept running and scaled. */
export class Services extends Construct {
  readonly cluster: Cluster;
  readonly api: FargateService;
  readonly workers: FargateService;
  /** Its members may reach every task's port, to read /metrics. */
  readonly scrapers: SecurityGroup;

  constructor(
    scope: Construct,
    { vpc, outbound }: Network,
    tasks: Tasks,
    queue: Queue,
    maxWorkers: number,
  ) {
    super(scope, 'Services');
    this.cluster = new Cluster(this, 'Cluster', { vpc });
    this.scrapers = new SecurityGroup(this, 'Scrapers', { vpc });
    this.api = this.addService('Api', tasks.api);
    this.workers = this.addService('Workers', tasks.worker, outbound?.placement);
    if (outbound) this.workers.node.defaultChild!.node.addDependency(outbound);
    this.api
      .autoScaleTaskCount(API_TASKS)
      .scaleOnCpuUtilization('Cpu', { targetUtilizationPercent: 60 });
    this.scaleWorkers(queue, maxWorkers);
  }

  private addService(
    id: string,
    taskDefinition: FargateTaskDefinition,
    placement?: Partial<FargateServiceProps>,
  ): FargateService {
    const service = new FargateService(this, id, {
      cluster: this.cluster,
      taskDefinition,
      vpcSubnets: TASK_SUBNETS,
      minHealthyPercent: 100,
      circuitBreaker: { rollback: true },
      ...placement,
    });
    service.connections.allowFrom(this.scrapers, Port.tcp(PORT));
    // A task cannot even pull its image until the network's endpoints are there.
    service.node.defaultChild!.node.addDependency(this.cluster.vpc);
    return service;
  }

  private scaleWorkers(queue: Queue, maxCapacity: number): void {
    // Requests in hand count too, or workers that just keep up would be taken away.
    const depth = new MathExpression({
      expression: 'waiting + running',
      usingMetrics: {
        waiting: queue.metricApproximateNumberOfMessagesVisible(),
        running: queue.metricApproximateNumberOfMessagesNotVisible(),
      },
      period: Duration.minutes(1),
    });
    this.workers.autoScaleTaskCount({ minCapacity: 1, maxCapacity }).scaleOnMetric('QueueDepth', {
      metric: depth,
      adjustmentType: AdjustmentType.CHANGE_IN_CAPACITY,
      scalingSteps: [
        { upper: 4, change: -1 },
        { lower: 50, change: +1 },
        { lower: 1000, change: +4 },
      ],
      evaluationPeriods: 2,
      cooldown: Duration.minutes(2),
    });
  }
}
