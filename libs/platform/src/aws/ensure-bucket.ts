import {
  type BucketLocationConstraint,
  CreateBucketCommand,
  HeadBucketCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { errorField } from '../errors/describe-error';

/** New buckets are private and encrypted by S3's own defaults. */
export async function ensureBucket(s3: S3Client, Bucket: string): Promise<string[]> {
  try {
    await s3.send(new HeadBucketCommand({ Bucket }));
    return [];
  } catch (error) {
    if (errorField(error, 'name') !== 'NotFound') throw error;
  }
  const region = await s3.config.region();
  // S3 refuses to be told its default region.
  const CreateBucketConfiguration =
    region === 'us-east-1' ? undefined : { LocationConstraint: region as BucketLocationConstraint };
  await s3.send(new CreateBucketCommand({ Bucket, CreateBucketConfiguration }), {
    requestTimeout: 30_000,
  });
  return [`Created bucket ${Bucket}`];
}
