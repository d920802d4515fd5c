import { RemovalPolicy } from 'aws-cdk-lib';
import { EbsDeviceVolumeType, type IConnectable, Port, type Vpc } from 'aws-cdk-lib/aws-ec2';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Domain, EngineVersion, TLSSecurityPolicy } from 'aws-cdk-lib/aws-opensearchservice';
import { Construct } from 'constructs';
import { TASK_SUBNETS } from './network';
import type { DomainOptions } from './options';
import type { TaskName } from './permissions';

type Method = 'Get' | 'Post' | 'Put' | 'Delete';

/** Just the requests that each task makes. The backfill only leaves jobs for the workers. */
function pathsFor(task: TaskName, live: string): Partial<Record<Method, string[]>> {
  const next = `${live}-next`;
  const onBoth = (...calls: string[]): string[] =>
    calls.flatMap((call) => [`${live}/${call}`, `${next}/${call}`]);
  return {
    api: { Post: [`${live}/_search`], Get: [`${live}/_doc/model`] },
    worker: {
      Get: onBoth('_alias'),
      Post: [...onBoth('_bulk', '_refresh', '_flush', '_forcemerge'), `${live}/_search`],
      Put: [`${live}-0`, `${live}/_doc/model`, `${live}/_doc/model-round`],
    },
    reindex: {
      Get: [`${live}/_alias`, `${live}-*/_alias`],
      Post: [`${next}/_bulk`, `${next}/_refresh`, `${next}/_search`, '_aliases'],
      Put: [`${live}-*`],
      Delete: [`${live}-*`],
    },
    backfill: {},
  }[task];
}

/** An OpenSearch Service domain in the tasks' subnets. It admits only signed requests. */
export class SearchDomain extends Construct {
  readonly domain: Domain;
  readonly diskGb: number;
  readonly environment: Record<string, string>;

  constructor(
    scope: Construct,
    vpc: Vpc,
    private readonly options: DomainOptions,
  ) {
    super(scope, 'Search');
    this.diskGb = options.diskGb;
    this.domain = new Domain(this, 'Domain', {
      version: EngineVersion.OPENSEARCH_3_5,
      vpc,
      vpcSubnets: [TASK_SUBNETS],
      zoneAwareness: { availabilityZoneCount: 2 },
      capacity: {
        dataNodes: options.nodes,
        dataNodeInstanceType: options.nodeType,
        // Three managers keep a majority when one is lost, which two data nodes alone could not.
        masterNodes: 3,
        masterNodeInstanceType: options.managerType,
        multiAzWithStandbyEnabled: false,
      },
      ebs: { volumeSize: options.diskGb, volumeType: EbsDeviceVolumeType.GP3 },
      enforceHttps: true,
      tlsSecurityPolicy: TLSSecurityPolicy.TLS_1_2,
      nodeToNodeEncryption: true,
      encryptionAtRest: { enabled: true },
      // Permissions go by the path, so a bulk must not name another index in its body.
      advancedOptions: { 'rest.action.multi.allow_explicit_index': 'false' },
      // It holds nothing that `kps reindex` cannot make again.
      removalPolicy: RemovalPolicy.DESTROY,
    });
    this.environment = {
      OPENSEARCH_URL: `https://${this.domain.domainEndpoint}`,
      OPENSEARCH_AUTH: 'aws',
    };
  }

  isUsedBy(task: TaskName): boolean {
    return task === 'reindex' || this.options.stage === 'on';
  }

  admit(task: TaskName, from: IConnectable): void {
    if (this.isUsedBy(task)) this.domain.connections.allowFrom(from, Port.HTTPS);
  }

  statementsFor(task: TaskName): PolicyStatement[] {
    return Object.entries(pathsFor(task, this.options.index)).map(
      ([method, paths]) =>
        new PolicyStatement({
          actions: [`es:ESHttp${method}`],
          resources: paths.map((path) => `${this.domain.domainArn}/${path}`),
        }),
    );
  }
}
