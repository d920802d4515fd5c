import { type App, CfnOutput, Fn, Stack } from 'aws-cdk-lib';
import { SecurityGroup } from 'aws-cdk-lib/aws-ec2';
import type { ICluster, TaskDefinition } from 'aws-cdk-lib/aws-ecs';
import { Alarms } from './alarms';
import { LoadBalancer } from './load-balancer';
import { addNetwork, TASK_SUBNETS } from './network';
import { readOptions } from './options';
import { SearchDomain } from './search-domain';
import { Services } from './services';
import { Stores } from './stores';
import { Tasks } from './tasks';

/** Names no account or region, so it synthesizes without asking AWS anything. */
export class KpsStack extends Stack {
  constructor(app: App, name: string) {
    super(app, name, { description: 'Kindle Publishing Service' });
    const options = readOptions(app.node.getAllContext() as Record<string, unknown>, name);
    const network = addNetwork(this, options.settings.webhookUrls);
    const { vpc } = network;
    const stores = new Stores(this, options);
    const search = options.openSearch && new SearchDomain(this, vpc, options.openSearch);
    const tasks = new Tasks(this, stores, search, options);
    const services = new Services(this, network, tasks, stores.queue, options.maxWorkers);
    const loadBalancer = new LoadBalancer(this, vpc, services.api, options.certificateArn);
    const backfill = new SecurityGroup(this, 'Backfill', { vpc });
    const reindex = new SecurityGroup(this, 'Reindex', { vpc });
    const alarms = new Alarms(this, options.alarmEmail);
    alarms.watchStores(stores);
    alarms.watchApi(loadBalancer, services);
    if (search) {
      search.admit('api', services.api);
      search.admit('worker', services.workers);
      search.admit('reindex', reindex);
      alarms.watchSearch(search);
    }

    const outputs = {
      Address: loadBalancer.balancer.loadBalancerDnsName,
      Bucket: stores.bucket.bucketName,
      LogGroup: tasks.logs.logGroupName,
      AlarmTopic: alarms.topic.topicArn,
      ScraperSecurityGroup: services.scrapers.securityGroupId,
      BackfillCommand: this.commandToRun(tasks.backfill, services.cluster, backfill),
      ReindexCommand: this.commandToRun(tasks.reindex, services.cluster, reindex),
    };
    for (const [id, value] of Object.entries(outputs)) new CfnOutput(this, id, { value });
  }

  private commandToRun(task: TaskDefinition, cluster: ICluster, group: SecurityGroup): string {
    const subnets = Fn.join(',', cluster.vpc.selectSubnets(TASK_SUBNETS).subnetIds);
    return [
      `aws ecs run-task --launch-type FARGATE --region ${this.region}`,
      `--cluster ${cluster.clusterName} --task-definition ${task.taskDefinitionArn}`,
      `--network-configuration 'awsvpcConfiguration={subnets=[${subnets}],securityGroups=[${group.securityGroupId}]}'`,
    ].join(' ');
  }
}
