import { ACCOUNT, REGION } from './synthesize';

const ITEM_ACTIONS = {
  Get: 'GetItem',
  Put: 'PutItem',
  Update: 'UpdateItem',
  Delete: 'DeleteItem',
  ConditionCheck: 'ConditionCheckItem',
};

/** The steps of a multipart upload have no IAM action of their own. */
const S3_ACTIONS = {
  CreateMultipartUpload: 'PutObject',
  UploadPart: 'PutObject',
  CompleteMultipartUpload: 'PutObject',
};

/** A request on the wire as its command, and the permissions that AWS would ask of it. */
export function describeCall(request, body, domainArn) {
  if (request.headers.authorization.includes('/es/aws4_request'))
    return domainCall(request, domainArn);
  const [api, command] = request.headers['x-amz-target']?.split('.') ?? [];
  if (!api) return s3Call(request);
  const input = JSON.parse(body.toString());
  return { command, needs: (api === 'AmazonSQS' ? sqsNeeds : dynamoNeeds)(command, input) };
}

/** S3 admits that a file is missing only to those who may list the bucket. */
export function needsOfMissingFile({ resource }) {
  return { action: 's3:ListBucket', resource: resource.split('/')[0] };
}

export function allows(grant, need) {
  const pattern = grant.resource.replaceAll('.', '\\.').replaceAll('*', '.*');
  return grant.action === need.action && new RegExp(`^${pattern}$`).test(need.resource);
}

function dynamoNeeds(command, { TableName, IndexName, RequestItems, TransactItems }) {
  const need = (action, table) => ({
    action: `dynamodb:${action}`,
    resource: `arn:aws:dynamodb:${REGION}:${ACCOUNT}:table/${table}`,
  });
  if (TransactItems) {
    return TransactItems.flatMap(Object.entries).map(([kind, item]) =>
      need(ITEM_ACTIONS[kind], item.TableName),
    );
  }
  if (RequestItems) return Object.keys(RequestItems).map((table) => need(command, table));
  return [need(command, IndexName ? `${TableName}/index/${IndexName}` : TableName)];
}

function sqsNeeds(command, { QueueName, QueueUrl }) {
  const queue = QueueName ?? QueueUrl.split('/').at(-1);
  return [{ action: `sqs:${command}`, resource: `arn:aws:sqs:${REGION}:${ACCOUNT}:${queue}` }];
}

function domainCall({ method, url }, domainArn) {
  const action = `es:ESHttp${method[0]}${method.slice(1).toLowerCase()}`;
  return { needs: [{ action, resource: domainArn + url.split('?')[0] }] };
}

function s3Call({ method, url }) {
  const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
  const multipartStep = searchParams.has('uploads')
    ? 'CreateMultipartUpload'
    : 'CompleteMultipartUpload';
  const resource = `arn:aws:s3:::${pathname.slice(1).replace(/\/$/, '')}`;
  if (searchParams.has('versions')) {
    return {
      command: 'ListObjectVersions',
      needs: [{ action: 's3:ListBucketVersions', resource }],
    };
  }
  const command = searchParams.get('x-id') ?? { POST: multipartStep, HEAD: 'HeadObject' }[method];
  const action = `s3:${S3_ACTIONS[command] ?? command}${searchParams.has('versionId') ? 'Version' : ''}`;
  return { command, needs: [{ action, resource }] };
}
