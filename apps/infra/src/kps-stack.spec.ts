import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allTables, MAX_RECEIVES, PROJECT_ROOT, readSettings } from './service';
import { REQUIRED, synthesize } from './testing/synthesize';

const { all, task, grantsOf, outputs } = synthesize({ alarmEmail: 'ops@example.com' });
const dockerfile = readFileSync(join(PROJECT_ROOT, 'Dockerfile'), 'utf8');
const serviceOf = (job) =>
  all('ECS::Service').find(({ TaskDefinition }) => TaskDefinition === task(job).id);
const tableNamesIn = (resources) => resources('DynamoDB::Table').map(({ TableName }) => TableName);
const FIRST_TABLES = [
  'CatalogItemVersions',
  'CatalogItemVersionsListings',
  'CatalogItemVersionsProfiles',
  'PublishingStatus',
  'PublishingStatusIdempotency',
];

describe('the stores', () => {
  it("are the service's tables, each recoverable and kept when the stack goes", () => {
    const wanted = allTables('CatalogItemVersions', 'PublishingStatus').map(({ name }) => ({
      TableName: name,
      BillingMode: 'PAY_PER_REQUEST',
      PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
      DeletionProtectionEnabled: true,
      DeletionPolicy: 'Retain',
    }));
    expect(all('DynamoDB::Table')).toMatchObject(wanted);
  });

  it.each([
    ['java', ['CatalogItemVersions', 'PublishingStatus']],
    ['all', FIRST_TABLES],
    ['current', tableNamesIn(all)],
  ])('with existingTables=%s, are created only where missing', (existingTables, existing) => {
    const stack = synthesize({ existingTables });
    expect(tableNamesIn(stack.all)).toEqual(
      tableNamesIn(all).filter((name) => !existing.includes(name)),
    );
    expect(stack.task('worker').grants).toEqual(task('worker').grants);
  });

  it('keep the ids and indexes of the first release, so that its stack updates in place', () => {
    const resources = ['DynamoDB::Table', 'S3::Bucket', 'SQS::Queue'].flatMap(all);
    const indexes = resources.flatMap((each) => each.GlobalSecondaryIndexes ?? []);
    expect(resources.map(({ id }) => id)).toEqual(
      expect.arrayContaining([
        ...['StoresCatalogItemVersions39F8DB2D', 'StoresCatalogItemVersionsListings943CC94F'],
        ...['StoresCatalogItemVersionsProfiles9E493961', 'StoresPublishingStatus8ECE78BF'],
        ...['StoresPublishingStatusIdempotency3D15F148', 'StoresFiles6A2E3899'],
        ...['StoresDeadLetters2CB8683C', 'StoresRequests2055F658'],
      ]),
    );
    // An update can add only one index to a table.
    expect(indexes.map(({ IndexName }) => IndexName)).toEqual(['shelf', 'genre', 'author']);
  });

  it('keep files private and versioned, and drop abandoned uploads and old versions', () => {
    expect(all('S3::Bucket')).toMatchObject([
      {
        PublicAccessBlockConfiguration: {
          BlockPublicAcls: true,
          BlockPublicPolicy: true,
          IgnorePublicAcls: true,
          RestrictPublicBuckets: true,
        },
        VersioningConfiguration: { Status: 'Enabled' },
        LifecycleConfiguration: {
          Rules: [
            {
              AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 },
              NoncurrentVersionExpiration: { NoncurrentDays: 35 },
              ExpiredObjectDeleteMarker: true,
            },
          ],
        },
        DeletionPolicy: 'Retain',
      },
    ]);
  });

  it('queue requests in order for 14 days, with a dead-letter queue', () => {
    const fifo = { FifoQueue: true, MessageRetentionPeriod: 1_209_600 };
    const RedrivePolicy = {
      deadLetterTargetArn: expect.stringMatching(/:kps-dead\.fifo$/),
      maxReceiveCount: MAX_RECEIVES,
    };
    expect(all('SQS::Queue')).toMatchObject([
      { ...fifo, QueueName: 'kps-dead.fifo' },
      { ...fifo, QueueName: 'kps.fifo', RedrivePolicy },
    ]);
  });
});

describe('the network', () => {
  it('serves HTTPS, and only redirects HTTP', () => {
    expect(all('ElasticLoadBalancingV2::Listener')).toMatchObject([
      { Port: 80, DefaultActions: [{ RedirectConfig: { Protocol: 'HTTPS', Port: '443' } }] },
      { Port: 443, Protocol: 'HTTPS', Certificates: [{ CertificateArn: REQUIRED.certificateArn }] },
    ]);
  });

  it('balances over the API alone', () => {
    expect(serviceOf('api').LoadBalancers).toMatchObject([{ ContainerPort: 3000 }]);
    expect(serviceOf('worker').LoadBalancers).toBeUndefined();
    expect(all('ElasticLoadBalancingV2::TargetGroup')).toMatchObject([
      { HealthCheckPath: '/health' },
    ]);
  });

  it.each(['api', 'worker'])('gives the %s no route to the internet', (job) => {
    const { AssignPublicIp, Subnets } = serviceOf(job).NetworkConfiguration.AwsvpcConfiguration;
    const routed = all('EC2::Route').map(({ RouteTableId }) => RouteTableId);
    const tables = all('EC2::SubnetRouteTableAssociation').filter(({ SubnetId }) =>
      Subnets.includes(SubnetId),
    );
    expect(AssignPublicIp).toBe('DISABLED');
    expect(tables.map(({ RouteTableId }) => routed.includes(RouteTableId))).toEqual([false, false]);
  });

  it('has an endpoint for each service that a task needs', () => {
    const names = all('EC2::VPCEndpoint').map(
      ({ ServiceName }) => ServiceName.split('us-east-1.')[1],
    );
    expect(names.sort()).toEqual([
      'dynamodb',
      'ecr.api',
      'ecr.dkr',
      'logs',
      's3',
      'secretsmanager',
      'sqs',
    ]);
  });
});

describe.each(['api', 'worker'])('the %s task', (job) => {
  const { container, env, ExecutionRoleArn } = task(job);
  const settings = readSettings({ ...env, API_KEYS: 'press:key' });

  it('runs its role on DynamoDB', () => {
    expect(settings).toMatchObject({ role: job, storage: 'dynamodb', host: '0.0.0.0', port: 3000 });
  });

  it('gets its keys from Secrets Manager', () => {
    const resource = REQUIRED.apiKeysSecretArn;
    expect(container.Secrets).toEqual([{ Name: 'API_KEYS', ValueFrom: resource }]);
    expect(grantsOf(ExecutionRoleArn)).toContainEqual({
      action: 'secretsmanager:GetSecretValue',
      resource,
    });
  });

  it('has time to hand work back when it is stopped', () => {
    expect(container.StopTimeout).toBeGreaterThan(settings.shutdownSeconds + 5);
  });

  it("can write only to the image's volume, where its temporary files go", () => {
    const [{ ContainerPath, ReadOnly }] = container.MountPoints;
    expect([container.ReadonlyRootFilesystem, ReadOnly]).toEqual([true, false]);
    expect(dockerfile).toContain(`VOLUME ${ContainerPath}\n`);
    expect(dockerfile).toContain(`TMPDIR=${ContainerPath}\n`);
  });

  it("has the image's health check", () => {
    const command = JSON.parse(/HEALTHCHECK[^[]+(\[.+\])/.exec(dockerfile)[1]);
    expect(container.HealthCheck.Command).toEqual(['CMD', ...command]);
  });
});

describe('the roles', () => {
  it('have no rights but those of the policies that are tested', () => {
    for (const role of all('IAM::Role')) {
      expect(role).not.toHaveProperty('ManagedPolicyArns');
      expect(role).not.toHaveProperty('Policies');
    }
  });
});

describe.each([
  ['backfill', 'BackfillCommand'],
  ['reindex', 'ReindexCommand'],
])('the %s task', (name, output) => {
  it('is run by the command in the outputs, with no keys and no service', () => {
    const { id, container } = task(name);
    expect(outputs[output].Value).toContain(`--task-definition ${id} `);
    expect(container.Secrets).toBeUndefined();
    expect(serviceOf(name)).toBeUndefined();
  });
});

describe('scaling and alarms', () => {
  it('adds and removes workers by the depth of the queue', () => {
    const target = all('ApplicationAutoScaling::ScalableTarget').find(({ ResourceId }) =>
      ResourceId.endsWith(serviceOf('worker').id),
    );
    const policies = all('ApplicationAutoScaling::ScalingPolicy').filter(
      ({ ScalingTargetId }) => ScalingTargetId === target.id,
    );
    const steps = policies.flatMap(
      (policy) => policy.StepScalingPolicyConfiguration.StepAdjustments,
    );
    expect(target).toMatchObject({ MinCapacity: 1, MaxCapacity: 10 });
    expect(steps.map(({ ScalingAdjustment }) => ScalingAdjustment)).toEqual([-1, 1, 4]);
    for (const { id } of policies) {
      const { Metrics } = all('CloudWatch::Alarm').find(({ AlarmActions }) =>
        AlarmActions.includes(id),
      );
      expect(Metrics[1].MetricStat.Metric).toMatchObject({
        MetricName: 'ApproximateNumberOfMessagesVisible',
        Dimensions: [{ Value: 'kps.fifo' }],
      });
    }
  });

  it.each([
    'ApproximateAgeOfOldestMessage',
    'kps-dead.fifo',
    'HealthyHostCount',
    'HTTPCode_Target_5XX_Count',
    'MemoryUtilization',
    'WriteThrottleEvents',
    'GlobalSecondaryIndexName',
  ])('tells the topic about %s', (watched) => {
    const alarms = all('CloudWatch::Alarm').filter(({ AlarmActions }) =>
      AlarmActions.includes(outputs.AlarmTopic.Value),
    );
    expect(JSON.stringify(alarms)).toContain(`"${watched}"`);
  });

  it('makes up no zero for data that is late, and looks back for a single event', () => {
    const alarms = all('CloudWatch::Alarm');
    const deadLetters = alarms.find(({ id }) => id.startsWith('AlarmsDeadLetters'));
    expect(JSON.stringify(alarms)).not.toContain('FILL');
    expect(deadLetters).toMatchObject({ EvaluationPeriods: 3, DatapointsToAlarm: 1 });
  });

  it('mails the topic to the address given', () => {
    expect(all('SNS::Subscription')).toMatchObject([
      { Protocol: 'email', Endpoint: 'ops@example.com' },
    ]);
  });
});
