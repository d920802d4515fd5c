import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { KpsStack } from '../kps-stack';

export const REGION = 'us-east-1';
export const ACCOUNT = '123456789012';
export const REQUIRED = {
  certificateArn: `arn:aws:acm:${REGION}:${ACCOUNT}:certificate/books`,
  apiKeysSecretArn: `arn:aws:secretsmanager:${REGION}:${ACCOUNT}:secret:keys-AbCdEf`,
};

/** The template's parts, as they would be once deployed. */
export function synthesize(context = {}, name = 'kps') {
  const outdir = mkdtempSync(join(tmpdir(), 'kps-cdk-'));
  try {
    const app = new App({
      outdir,
      context: { ...REQUIRED, ...context, 'aws:cdk:disable-asset-staging': true },
    });
    const template = Template.fromStack(new KpsStack(app, name));
    return deployed(template.toJSON(), `${name}-files`);
  } finally {
    rmSync(outdir, { recursive: true, force: true });
  }
}

function deployed({ Resources, Outputs }, bucket) {
  const pseudo = { 'AWS::Partition': 'aws', 'AWS::Region': REGION, 'AWS::AccountId': ACCOUNT };
  const isBucket = (id) => Resources[id]?.Type === 'AWS::S3::Bucket';
  /** Other resources stand for themselves by their logical ids. */
  const attribute = (id, name) => {
    if (isBucket(id)) return `arn:aws:s3:::${bucket}`;
    const { QueueName } = Resources[id].Properties;
    if (!QueueName) return id;
    return name === 'Arn' ? `arn:aws:sqs:${REGION}:${ACCOUNT}:${QueueName}` : QueueName;
  };
  const resolve = (value) => {
    if (Array.isArray(value)) return value.map(resolve);
    if (typeof value !== 'object' || value === null) return value;
    if (value.Ref) return pseudo[value.Ref] ?? (isBucket(value.Ref) ? bucket : value.Ref);
    if (value['Fn::GetAtt']) return attribute(...value['Fn::GetAtt']);
    if (value['Fn::Join']) return resolve(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, resolve(part)]));
  };
  const all = (type) =>
    Object.entries(Resources)
      .filter(([, { Type }]) => Type === `AWS::${type}`)
      .map(([id, { Properties, DeletionPolicy }]) => ({
        id,
        DeletionPolicy,
        ...resolve(Properties),
      }));

  /** Every pair of an action and a resource that a role is allowed. */
  const grantsOf = (role) =>
    all('IAM::Policy')
      .filter(({ Roles }) => Roles.includes(role))
      .flatMap(({ PolicyDocument }) => PolicyDocument.Statement)
      .flatMap(({ Action, Resource }) =>
        [Action]
          .flat()
          .flatMap((action) => [Resource].flat().map((resource) => ({ action, resource }))),
      );
  const task = (job) => {
    const definition = all('ECS::TaskDefinition').find(
      (each) => each.ContainerDefinitions[0].Name === job,
    );
    const [container] = definition.ContainerDefinitions;
    const env = Object.fromEntries(container.Environment.map(({ Name, Value }) => [Name, Value]));
    return { ...definition, container, env, grants: grantsOf(definition.TaskRoleArn) };
  };
  return { all, task, grantsOf, bucket, outputs: resolve(Outputs) };
}
