import { type App, CfnOutput, Fn, Stack } from 'aws-cdk-lib';
import { SecurityGroup, type Vpc } from 'aws-cdk-lib/aws-ec2';
import { Alarms } from './alarms';
import { LoadBalancer } from './load-balancer';
import { addNetwork, TASK_SUBNETS } from './network';
import { readOptions } from './options';
import { Services } from './services';
import { Stores } from './stores';
import { Tasks } from './tasks';

/** Names no account or region, so it synthesizes without asking AWS anything. */
export class KpsStack extends Stack {
  constructor(app: App, name: string) {
    super(app, name, { description: 'Kindle Publishing Service' });
    const options = readOptions(app.node.getAllContext() as Record<string, unknown>, name);
    const vpc = addNetwork(this);
    const stores = new Stores(this, options);
    const tasks = new Tasks(this, stores, options);
    const services = new Services(this, vpc, tasks, stores.queue, options.maxWorkers);
    const loadBalancer = new LoadBalancer(this, vpc, services.api, options.certificateArn);
    const alarms = new Alarms(this, options.alarmEmail);
    alarms.watchStores(stores);
    alarms.watchApi(loadBalancer, services);

    const outputs = {
      Address: loadBalancer.balancer.loadBalancerDnsName,
      Bucket: stores.bucket.bucketName,
      LogGroup: tasks.logs.logGroupName,
      AlarmTopic: alarms.topic.topicArn,
      ScraperSecurityGroup: services.scrapers.securityGroupId,
      BackfillCommand: this.backfillCommand(vpc, services, tasks),
    };
    for (const [id, value] of Object.entries(outputs)) new CfnOutput(this, id, { value });
  }

  private backfillCommand(vpc: Vpc, { cluster }: Services, { backfill }: Tasks): string {
    const subnets = Fn.join(',', vpc.selectSubnets(TASK_SUBNETS).subnetIds);
    const group = new SecurityGroup(this, 'Backfill', { vpc }).securityGroupId;
    return [
      `aws ecs run-task --launch-type FARGATE --region ${this.region}`,
      `--cluster ${cluster.clusterName} --task-definition ${backfill.taskDefinitionArn}`,
      `--network-configuration 'awsvpcConfiguration={subnets=[${subnets}],securityGroups=[${group}]}'`,
    ].join(' ');
  }
}
