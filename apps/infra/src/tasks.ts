import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { DockerImageAsset, Platform } from 'aws-cdk-lib/aws-ecr-assets';
import {
  type ContainerDefinitionOptions,
  ContainerImage,
  FargateTaskDefinition,
  LogDrivers,
  Secret as TaskSecret,
} from 'aws-cdk-lib/aws-ecs';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import { type Options, STOP_MARGIN_SECONDS } from './options';
import { type Job, statementsFor } from './permissions';
import { PROJECT_ROOT } from './service';
import type { Stores } from './stores';

export const PORT = 3000;

const CONVERTING_SIZE = { cpu: 2048, memoryLimitMiB: 6144 };
/** ECS ignores the image's own check, so it is given the same one. */
const HEALTH_CHECK = `fetch('http://127.0.0.1:' + process.env.PORT + '/health').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))`;

/** One image, run as three jobs, each with a role of its own. */
export class Tasks extends Construct {
  readonly api: FargateTaskDefinition;
  readonly worker: FargateTaskDefinition;
  readonly backfill: FargateTaskDefinition;
  readonly logs = new LogGroup(this, 'Logs', {
    retention: RetentionDays.ONE_MONTH,
    removalPolicy: RemovalPolicy.RETAIN,
  });

  private readonly image = new DockerImageAsset(this, 'Image', {
    directory: PROJECT_ROOT,
    platform: Platform.LINUX_AMD64,
  });

  constructor(
    scope: Construct,
    private readonly stores: Stores,
    private readonly options: Options,
  ) {
    super(scope, 'Tasks');
    const keys = Secret.fromSecretCompleteArn(this, 'ApiKeys', options.apiKeysSecretArn);
    const serving = (ROLE: Job): Partial<ContainerDefinitionOptions> => ({
      command: ['serve'],
      environment: { ROLE, HOST: '0.0.0.0', PORT: String(PORT) },
      secrets: { API_KEYS: TaskSecret.fromSecretsManager(keys) },
      portMappings: [{ containerPort: PORT }],
      healthCheck: {
        command: ['CMD', 'node', '-e', HEALTH_CHECK],
        interval: Duration.seconds(15),
        timeout: Duration.seconds(10),
        startPeriod: Duration.seconds(30),
      },
    });
    const apiSize = { cpu: options.apiCpu, memoryLimitMiB: options.apiMemoryMb };
    this.api = this.addTask('api', apiSize, serving('api'));
    this.worker = this.addTask('worker', CONVERTING_SIZE, serving('worker'));
    this.backfill = this.addTask('backfill', CONVERTING_SIZE, {
      command: ['backfill'],
      // It opens no port, and the image's own HOST would call for keys.
      environment: { HOST: '127.0.0.1' },
    });
  }

  private addTask(
    job: Job,
    size: typeof CONVERTING_SIZE,
    container: Partial<ContainerDefinitionOptions>,
  ): FargateTaskDefinition {
    const { environment, settings } = this.options;
    const task = new FargateTaskDefinition(this, job, size);
    task.addContainer(job, {
      ...container,
      image: ContainerImage.fromDockerImageAsset(this.image),
      environment: {
        ...environment,
        S3_BUCKET: this.stores.bucket.bucketName,
        ...container.environment,
      },
      readonlyRootFilesystem: true,
      stopTimeout: Duration.seconds(settings.shutdownSeconds + STOP_MARGIN_SECONDS),
      logging: LogDrivers.awsLogs({ logGroup: this.logs, streamPrefix: 'kps' }),
    });
    for (const statement of statementsFor(job, this.stores, settings)) {
      task.addToTaskRolePolicy(statement);
    }
    return task;
  }
}
