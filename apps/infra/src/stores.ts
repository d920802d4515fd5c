import type { TableDefinition } from '@app/platform';
import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import {
  type Attribute,
  AttributeType,
  BillingMode,
  ProjectionType,
  Table,
} from 'aws-cdk-lib/aws-dynamodb';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import {
  DeduplicationScope,
  FifoThroughputLimit,
  Queue,
  QueueEncryption,
  type QueueProps,
} from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import type { Options } from './options';
import { allTables, deadLetterQueueName, MAX_RECEIVES, QUEUE_RETENTION_DAYS } from './service';

/**
 * As far back as a table can be restored, so that the files of its rows can be too. An erasure
 * does not wait for this, and a preview stores nothing.
 */
const DELETED_FILE_DAYS = 35;

/** All that holds data. Tables and files outlive the stack. */
export class Stores extends Construct {
  readonly tables: TableDefinition[];
  readonly bucket: Bucket;
  readonly queue: Queue;
  readonly deadLetters: Queue;

  constructor(scope: Construct, { settings, existingTables }: Options) {
    super(scope, 'Stores');
    const { catalogTable, statusTable } = settings;
    this.tables = allTables(catalogTable, statusTable);
    const ofJava = [catalogTable, statusTable];
    const existing: string[] = {
      none: [],
      java: ofJava,
      all: [
        ...ofJava,
        `${catalogTable}Listings`,
        `${catalogTable}Profiles`,
        `${statusTable}Idempotency`,
      ],
      current: this.tables.map(({ name }) => name),
    }[existingTables];
    for (const table of this.tables) if (!existing.includes(table.name)) this.addTable(table);
    this.bucket = this.addBucket();
    this.deadLetters = this.addQueue('DeadLetters', {
      queueName: deadLetterQueueName(settings.sqsQueueName),
    });
    this.queue = this.addQueue('Requests', {
      queueName: settings.sqsQueueName,
      deadLetterQueue: { queue: this.deadLetters, maxReceiveCount: MAX_RECEIVES },
      // Lifts the limit of 300 calls a second. A repeated request is always in the same group.
      deduplicationScope: DeduplicationScope.MESSAGE_GROUP,
      fifoThroughputLimit: FifoThroughputLimit.PER_MESSAGE_GROUP_ID,
    });
  }

  private addTable(definition: TableDefinition): void {
    const table = new Table(this, definition.name, {
      tableName: definition.name,
      ...keysOf(definition),
      timeToLiveAttribute: definition.timeToLive,
      billingMode: BillingMode.PAY_PER_REQUEST,
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      deletionProtection: true,
      removalPolicy: RemovalPolicy.RETAIN,
    });
    for (const index of definition.indexes ?? []) {
      table.addGlobalSecondaryIndex({
        indexName: index.name,
        ...keysOf(index),
        projectionType: ProjectionType[index.projection],
      });
    }
  }

  private addBucket(): Bucket {
    return new Bucket(this, 'Files', {
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      versioned: true,
      lifecycleRules: [
        {
          abortIncompleteMultipartUploadAfter: Duration.days(1),
          noncurrentVersionExpiration: Duration.days(DELETED_FILE_DAYS),
          expiredObjectDeleteMarker: true,
        },
      ],
      removalPolicy: RemovalPolicy.RETAIN,
    });
  }

  private addQueue(id: string, props: QueueProps): Queue {
    return new Queue(this, id, {
      fifo: true,
      retentionPeriod: Duration.days(QUEUE_RETENTION_DAYS),
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      ...props,
    });
  }
}

function keysOf({ partitionKey, sortKey }: TableDefinition): {
  partitionKey: Attribute;
  sortKey?: Attribute;
} {
  const attribute = ({ name, type }: TableDefinition['partitionKey']): Attribute => ({
    name,
    type: { S: AttributeType.STRING, N: AttributeType.NUMBER }[type],
  });
  return { partitionKey: attribute(partitionKey), sortKey: sortKey && attribute(sortKey) };
}
