import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { NodeHttpHandler } from '@smithy/node-http-handler';
import type { Metrics } from '../metrics/metrics';

export interface AwsClients {
  dynamodb: DynamoDBClient;
  documents: DynamoDBDocumentClient;
  s3: S3Client;
  sqs: SQSClient;
}

/** Each of the SDK's three attempts gets this long, plus time to send its body. */
const AWS_TIMEOUT_MS = 2000;
const SLOWEST_BYTES_PER_MS = 250;

/** Region, credentials and endpoints are left to the SDK's own settings. */
export function connectToAws(metrics: Metrics): AwsClients {
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  const dynamodb = new DynamoDBClient({ requestHandler: impatientHandler('dynamodb', metrics) });
  return {
    dynamodb,
    documents: DynamoDBDocumentClient.from(dynamodb, {
      marshallOptions: { removeUndefinedValues: true },
    }),
    s3: new S3Client({
      requestHandler: impatientHandler('s3', metrics),
      // Stand-ins for S3 have no DNS name for each bucket.
      forcePathStyle: Boolean(AWS_ENDPOINT_URL_S3 ?? AWS_ENDPOINT_URL),
      // Some also report a multipart checksum as the whole file's. Uploads are still checked.
      responseChecksumValidation: 'WHEN_REQUIRED',
    }),
    sqs: new SQSClient({
      requestHandler: impatientHandler('sqs', metrics),
      useQueueUrlAsEndpoint: false,
    }),
  };
}

/** The SDK waits for ever by default, which would turn a silent store into a hung service. */
function impatientHandler(service: string, metrics: Metrics): NodeHttpHandler {
  const handler = new NodeHttpHandler({
    throwOnRequestTimeout: true,
    httpAgent: { maxSockets: 256 },
    httpsAgent: { maxSockets: 256 },
  });
  const handle = handler.handle.bind(handler);
  handler.handle = (request, options) => {
    const { headers, query, method } = request;
    const command = headers['x-amz-target']?.split('.')[1] ?? query['x-id'] ?? method;
    metrics.awsCalls.inc({ service, command: String(command) });
    const sendingMs = Number(headers['content-length'] ?? 0) / SLOWEST_BYTES_PER_MS;
    const requestTimeout = options?.requestTimeout ?? Math.ceil(AWS_TIMEOUT_MS + sendingMs);
    return handle(request, { ...options, requestTimeout });
  };
  return handler;
}
