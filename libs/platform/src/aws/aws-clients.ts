import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import type { Metrics } from '../metrics/metrics';
import { timeoutHandler } from './timeout-handler';

export interface AwsClients {
  dynamodb: DynamoDBClient;
  documents: DynamoDBDocumentClient;
  s3: S3Client;
  sqs: SQSClient;
}

/** With the handler's timeout, this bounds how long a silent store keeps a caller from its 503. */
const MAX_ATTEMPTS = 3;

/** Region, credentials and endpoints are left to the SDK's own settings. */
export function connectToAws(metrics: Metrics): AwsClients {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  const common = (service: string): object => ({
    maxAttempts: MAX_ATTEMPTS,
    requestHandler: timeoutHandler((command) => metrics.awsCalls.inc({ service, command })),
  });
  const dynamodb = new DynamoDBClient(common('dynamodb'));
  return {
    dynamodb,
    documents: DynamoDBDocumentClient.from(dynamodb, {
      marshallOptions: { removeUndefinedValues: true },
    }),
    s3: new S3Client({
      ...common('s3'),
      // Stand-ins for S3 have no DNS name for each bucket.
      forcePathStyle: Boolean(AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL),
      // Some also report a multipart checksum as the whole file's. Uploads are still checked.
      responseChecksumValidation: 'WHEN_REQUIRED',
    }),
    sqs: new SQSClient({
      ...common('sqs'),
      useQueueUrlAsEndpoint: false,
    }),
  };
}
