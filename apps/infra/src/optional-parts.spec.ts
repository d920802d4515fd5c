import { readSettings } from './service';
import { REQUIRED, synthesize } from './testing/synthesize';

const webhookSecretArn = REQUIRED.apiKeysSecretArn.replace('keys', 'webhooks');
const WEBHOOK_URLS = 'https://shop.example/hook,https://mail.example:8443/';
const plain = synthesize();
const full = synthesize({ openSearch: 'on', OPENSEARCH_SHARDS: 4, WEBHOOK_URLS, webhookSecretArn });

const networkOf = ({ all, task }, name) =>
  all('ECS::Service').find(({ TaskDefinition }) => TaskDefinition === task(name).id)
    .NetworkConfiguration.AwsvpcConfiguration;

function routeTablesOf(stack, name) {
  const { Subnets } = networkOf(stack, name);
  return stack
    .all('EC2::SubnetRouteTableAssociation')
    .filter(({ SubnetId }) => Subnets.includes(SubnetId))
    .map(({ RouteTableId }) => RouteTableId);
}

it('adds no domain and no way out unless asked', () => {
  expect([...plain.all('OpenSearchService::Domain'), ...plain.all('EC2::NatGateway')]).toEqual([]);
  expect(plain.task('api').env).not.toHaveProperty('OPENSEARCH_URL');
});

describe('the search domain', () => {
  const [domain] = full.all('OpenSearchService::Domain');

  it('is private and encrypted, and has no policy that would admit an unsigned request', () => {
    expect(domain).toMatchObject({
      VPCOptions: { SubnetIds: networkOf(full, 'api').Subnets },
      DomainEndpointOptions: { EnforceHTTPS: true },
      EncryptionAtRestOptions: { Enabled: true },
      NodeToNodeEncryptionOptions: { Enabled: true },
      ClusterConfig: { InstanceCount: 2, ZoneAwarenessEnabled: true },
    });
    expect(domain).not.toHaveProperty('AccessPolicies');
  });

  it('is open to the API, the workers and the reindex task alone', () => {
    const sources = full
      .all('EC2::SecurityGroupIngress')
      .filter(({ GroupId }) => domain.VPCOptions.SecurityGroupIds.includes(GroupId))
      .map(({ SourceSecurityGroupId }) => SourceSecurityGroupId);
    expect(sources).toEqual([
      ...networkOf(full, 'api').SecurityGroups,
      ...networkOf(full, 'worker').SecurityGroups,
      /securityGroups=\[(\w+)/.exec(full.outputs.ReindexCommand.Value)[1],
    ]);
  });

  it('is asked with signed requests', () => {
    const { openSearch } = readSettings(full.task('reindex').env);
    expect(openSearch).toMatchObject({ url: `https://${domain.id}`, auth: 'aws', shards: 4 });
  });

  it('is used by the reindex task alone while it is being prepared', () => {
    const { task } = synthesize({ openSearch: 'prepare' });
    expect(task('reindex').env).toHaveProperty('OPENSEARCH_URL');
    for (const name of ['api', 'worker']) {
      expect([task(name).env, task(name).grants]).toEqual([
        plain.task(name).env,
        plain.task(name).grants,
      ]);
    }
  });

  it.each(['ClusterStatus.red', 'FreeStorageSpace', 'JVMMemoryPressure'])(
    'has an alarm on %s',
    (name) => {
      expect(full.all('CloudWatch::Alarm').map(({ MetricName }) => MetricName)).toContain(name);
    },
  );
});

describe('the way out for webhooks', () => {
  const hasNat = (table) =>
    full.all('EC2::Route').some((route) => route.RouteTableId === table && route.NatGatewayId);

  it("is the workers' alone, on the receivers' ports", () => {
    const [id] = networkOf(full, 'worker').SecurityGroups;
    const { SecurityGroupEgress } = full.all('EC2::SecurityGroup').find((group) => group.id === id);
    expect(routeTablesOf(full, 'worker').map(hasNat)).toEqual([true, true]);
    expect(routeTablesOf(full, 'api').map(hasNat)).toEqual([false, false]);
    expect(SecurityGroupEgress.map(({ FromPort }) => FromPort)).toEqual([443, 8443]);
  });

  it('leaves the workers their endpoints for AWS', () => {
    for (const endpoint of full.all('EC2::VPCEndpoint')) {
      const group = full
        .all('EC2::SecurityGroup')
        .find(({ id }) => endpoint.SecurityGroupIds?.includes(id));
      if (group)
        expect(group.SecurityGroupIngress).toContainEqual(
          expect.objectContaining({ CidrIp: '10.1.0.0/16' }),
        );
      else
        expect(endpoint.RouteTableIds).toEqual(
          expect.arrayContaining(routeTablesOf(full, 'worker')),
        );
    }
  });

  it('takes its secret from Secrets Manager', () => {
    expect(full.task('worker').container.Secrets).toContainEqual({
      Name: 'WEBHOOK_SECRET',
      ValueFrom: webhookSecretArn,
    });
    expect(readSettings(full.task('backfill').env).webhookUrls).toEqual([]);
  });
});
