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
import { statementsFor, type TaskName } from './permissions';
import type { SearchDomain } from './search-domain';
import { PROJECT_ROOT } from './service';
import type { Stores } from './stores';

export const PORT = 3000;

const CONVERTING_SIZE = { cpu: 2048, memoryLimitMiB: 6144 };
/** The image's volume and its TMPDIR. Fargate gives a mount there the owner that the image set. */
const SCRATCH_FOLDER = '/data';
/** ECS ignores the image's own check, so it is given the same one. */
const HEALTH_CHECK = `fetch('http://127.0.0.1:' + process.env.PORT + '/health').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))`;

/** One image, run as four tasks, each with a role of its own. */
export class Tasks extends Construct {
  readonly api: FargateTaskDefinition;
  readonly worker: FargateTaskDefinition;
  readonly backfill: FargateTaskDefinition;
  readonly reindex: FargateTaskDefinition;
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
    private readonly search: SearchDomain | undefined,
    private readonly options: Options,
  ) {
    super(scope, 'Tasks');
    const { apiKeysSecretArn, webhookSecretArn } = options;
    const secret = (id: string, arn: string): TaskSecret =>
      TaskSecret.fromSecretsManager(Secret.fromSecretCompleteArn(this, id, arn));
    const secrets = {
      API_KEYS: secret('ApiKeys', apiKeysSecretArn),
      ...(webhookSecretArn && { WEBHOOK_SECRET: secret('WebhookSecret', webhookSecretArn) }),
    };
    const serving = (ROLE: TaskName): Partial<ContainerDefinitionOptions> => ({
      command: ['serve'],
      environment: { ROLE, HOST: '0.0.0.0', PORT: String(PORT) },
      secrets,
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
    // A command opens no port and sends no event, and those settings would call for secrets.
    const environment = { HOST: '127.0.0.1', ...(webhookSecretArn && { WEBHOOK_URLS: '' }) };
    this.backfill = this.addTask('backfill', CONVERTING_SIZE, {
      command: ['backfill'],
      environment,
    });
    this.reindex = this.addTask('reindex', CONVERTING_SIZE, { command: ['reindex'], environment });
  }

  private addTask(
    name: TaskName,
    size: typeof CONVERTING_SIZE,
    container: Partial<ContainerDefinitionOptions>,
  ): FargateTaskDefinition {
    const { environment, settings } = this.options;
    const task = new FargateTaskDefinition(this, name, size);
    const search = this.search?.isUsedBy(name) ? this.search : undefined;
    const added = task.addContainer(name, {
      ...container,
      image: ContainerImage.fromDockerImageAsset(this.image),
      environment: {
        ...environment,
        S3_BUCKET: this.stores.bucket.bucketName,
        ...search?.environment,
        ...container.environment,
      },
      readonlyRootFilesystem: true,
      stopTimeout: Duration.seconds(settings.shutdownSeconds + STOP_MARGIN_SECONDS),
      logging: LogDrivers.awsLogs({ logGroup: this.logs, streamPrefix: 'kps' }),
    });
    task.addVolume({ name: 'scratch' });
    added.addMountPoints({
      sourceVolume: 'scratch',
      containerPath: SCRATCH_FOLDER,
      readOnly: false,
    });
    const statements = [
      ...statementsFor(name, search !== undefined, this.stores, settings),
      ...(search?.statementsFor(name) ?? []),
    ];
    for (const statement of statements) task.addToTaskRolePolicy(statement);
    return task;
  }
}
