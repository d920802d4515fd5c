import {
  type BucketLocationConstraint,
  CreateBucketCommand,
  GetBucketLifecycleConfigurationCommand,
  HeadBucketCommand,
  type LifecycleRule,
  PutBucketLifecycleConfigurationCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { errorField } from '../errors/describe-error';
import { SETUP_CALL } from './timeout-handler';

const LIFECYCLE_RULE: LifecycleRule = {
  ID: 'kps',
  Status: 'Enabled',
  Filter: { Prefix: '' },
  AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 },
  NoncurrentVersionExpiration: { NoncurrentDays: 35 },
  Expiration: { ExpiredObjectDeleteMarker: true },
};

/** Creates the bucket or adds what it lacks, and says what it did. */
export async function ensureBucket(s3: S3Client, Bucket: string): Promise<string[]> {
  const done: string[] = [];
  if (await createBucket(s3, Bucket)) done.push(`Created bucket ${Bucket}`);
  if (await addLifecycle(s3, Bucket)) done.push(`Set a lifecycle on bucket ${Bucket}`);
  return done;
}

/** New buckets are private and encrypted by S3's own defaults. */
async function createBucket(s3: S3Client, Bucket: string): Promise<boolean> {
  try {
    await s3.send(new HeadBucketCommand({ Bucket }), SETUP_CALL);
    return false;
  } catch (error) {
    if (errorField(error, 'name') !== 'NotFound') throw error;
  }
  const region = await s3.config.region();
  // S3 refuses to be told its default region.
  const CreateBucketConfiguration =
    region === 'us-east-1' ? undefined : { LocationConstraint: region as BucketLocationConstraint };
  await s3.send(new CreateBucketCommand({ Bucket, CreateBucketConfiguration }), SETUP_CALL);
  return true;
}

/** An operator's own rules stay, and decide whatever they already cover. */
async function addLifecycle(s3: S3Client, Bucket: string): Promise<boolean> {
  const rules = await lifecycleRules(s3, Bucket);
  if (rules.some((rule) => rule.AbortIncompleteMultipartUpload)) return false;
  const own = { ...LIFECYCLE_RULE };
  if (rules.some((rule) => rule.NoncurrentVersionExpiration))
    delete own.NoncurrentVersionExpiration;
  const LifecycleConfiguration = { Rules: [...rules, own] };
  const command = new PutBucketLifecycleConfigurationCommand({ Bucket, LifecycleConfiguration });
  await s3.send(command, SETUP_CALL);
  return true;
}

async function lifecycleRules(s3: S3Client, Bucket: string): Promise<LifecycleRule[]> {
  try {
    const command = new GetBucketLifecycleConfigurationCommand({ Bucket });
    return (await s3.send(command, SETUP_CALL)).Rules ?? [];
  } catch (error) {
    if (errorField(error, 'name') !== 'NoSuchLifecycleConfiguration') throw error;
    return [];
  }
}
