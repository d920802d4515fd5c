import { Duration } from 'aws-cdk-lib';
import {
  Alarm,
  type AlarmProps,
  ComparisonOperator,
  type IMetric,
  MathExpression,
  Metric,
  TreatMissingData,
} from 'aws-cdk-lib/aws-cloudwatch';
import { SnsAction } from 'aws-cdk-lib/aws-cloudwatch-actions';
import { HttpCodeElb, HttpCodeTarget } from 'aws-cdk-lib/aws-elasticloadbalancingv2';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import { Construct } from 'constructs';
import type { LoadBalancer } from './load-balancer';
import type { SearchDomain } from './search-domain';
import type { Services } from './services';
import type { Stores } from './stores';

type Condition = Pick<AlarmProps, 'metric' | 'threshold'> & Partial<AlarmProps>;

/** For events that happen once. A period whose data came late is still among those looked at. */
const ONCE_IN_THREE_PERIODS = { evaluationPeriods: 3, datapointsToAlarm: 1 };

export class Alarms extends Construct {
  readonly topic = new Topic(this, 'Topic');

  constructor(scope: Construct, email: string | undefined) {
    super(scope, 'Alarms');
    if (email) this.topic.addSubscription(new EmailSubscription(email));
  }

  watchStores({ queue, deadLetters, tables }: Stores): void {
    this.add('QueueIsStuck', 'A request has waited for 15 minutes', {
      metric: queue.metricApproximateAgeOfOldestMessage(),
      threshold: Duration.minutes(15).toSeconds(),
    });
    // Workers take dead letters within seconds, so the depth alone could stay at zero.
    this.add('DeadLetters', 'A request reached the dead-letter queue', {
      metric: sumOf([
        deadLetters.metricApproximateNumberOfMessagesVisible(),
        deadLetters.metricNumberOfMessagesReceived(),
      ]),
      threshold: 1,
      ...ONCE_IN_THREE_PERIODS,
    });
    for (const table of tables) {
      this.add(`${table.name}Throttled`, `DynamoDB keeps throttling ${table.name}`, {
        metric: sumOf(
          [undefined, ...(table.indexes ?? [])].flatMap((index) =>
            throttling(table.name, index?.name),
          ),
        ),
        threshold: 1,
        evaluationPeriods: 3,
      });
    }
  }

  watchApi({ balancer, targets }: LoadBalancer, { api }: Services): void {
    this.add('ApiIsDown', 'No API task is healthy', {
      metric: targets.metrics.healthyHostCount({ period: Duration.minutes(1) }),
      comparisonOperator: ComparisonOperator.LESS_THAN_THRESHOLD,
      threshold: 1,
      evaluationPeriods: 3,
      treatMissingData: TreatMissingData.BREACHING,
    });
    this.add('ServerErrors', 'Ten answers in five minutes were 5xx', {
      metric: sumOf([
        balancer.metrics.httpCodeElb(HttpCodeElb.ELB_5XX_COUNT),
        targets.metrics.httpCodeTarget(HttpCodeTarget.TARGET_5XX_COUNT),
      ]),
      threshold: 10,
      ...ONCE_IN_THREE_PERIODS,
    });
    this.add('ApiMemory', 'The API tasks are running out of memory', {
      metric: api.metricMemoryUtilization(),
      threshold: 75,
      evaluationPeriods: 3,
    });
  }

  watchSearch({ domain, diskGb }: SearchDomain): void {
    this.add('SearchIsRed', 'A shard of the search index has no copy', {
      metric: domain.metricClusterStatusRed(),
      threshold: 1,
    });
    this.add('SearchDisk', "A search node's disk is three quarters full", {
      metric: domain.metricFreeStorageSpace(),
      comparisonOperator: ComparisonOperator.LESS_THAN_THRESHOLD,
      threshold: (diskGb * 1024) / 4,
    });
    this.add('SearchMemory', 'A search node is running out of heap', {
      metric: domain.metricJVMMemoryPressure(),
      threshold: 95,
      evaluationPeriods: 3,
    });
  }

  private add(id: string, alarmDescription: string, condition: Condition): void {
    new Alarm(this, id, {
      alarmDescription,
      evaluationPeriods: 1,
      treatMissingData: TreatMissingData.NOT_BREACHING,
      ...condition,
    }).addAlarmAction(new SnsAction(this.topic));
  }
}

function throttling(TableName: string, GlobalSecondaryIndexName?: string): Metric[] {
  const dimensionsMap = {
    TableName,
    ...(GlobalSecondaryIndexName && { GlobalSecondaryIndexName }),
  };
  return ['ReadThrottleEvents', 'WriteThrottleEvents'].map(
    (metricName) =>
      new Metric({ namespace: 'AWS/DynamoDB', metricName, dimensionsMap, statistic: 'Sum' }),
  );
}

/**
 * Over five minutes. Counters publish nothing while they are zero, and SUM adds those that have
 * data. FILL would also make a zero of the newest period, whose data may only be late.
 */
function sumOf(metrics: IMetric[]): MathExpression {
  const usingMetrics = Object.fromEntries(metrics.map((metric, at) => [`m${at}`, metric]));
  const expression = `SUM([${Object.keys(usingMetrics).join(', ')}])`;
  return new MathExpression({ expression, usingMetrics });
}
