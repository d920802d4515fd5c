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
import type { Services } from './services';
import type { Stores } from './stores';

type Condition = Pick<AlarmProps, 'metric' | 'threshold'> & Partial<AlarmProps>;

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
    });
    this.add('ApiMemory', 'The index of books is outgrowing the API tasks', {
      metric: api.metricMemoryUtilization(),
      threshold: 75,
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

/** Over five minutes. Counters publish nothing while they are zero. */
function sumOf(metrics: IMetric[]): MathExpression {
  const usingMetrics = Object.fromEntries(metrics.map((metric, at) => [`m${at}`, metric]));
  const terms = Object.keys(usingMetrics).map((id) => `FILL(${id}, 0)`);
  return new MathExpression({ expression: terms.join(' + '), usingMetrics });
}
