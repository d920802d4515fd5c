import { once } from 'node:events';
import { createServer } from 'node:http';
import { ensureBucket, Log } from '@app/platform';
import { BookPublishRequestManager } from '@app/publishing';
import {
  GetBucketLifecycleConfigurationCommand,
  PutBucketVersioningCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { GetQueueUrlCommand, ReceiveMessageCommand, SendMessageCommand } from '@aws-sdk/client-sqs';
import { useService } from '@test/app';
import { form, STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { awsOf, s3Versions } from '@test/stored-data';
import { describeOnAws } from '@test/stores';
import { timeoutHandler } from '../../libs/platform/src/aws/timeout-handler';

describeOnAws('on AWS', () => {
  const api = useService('dynamodb');

  it('a preview leaves nothing in a versioned bucket', async () => {
    const versioning = {
      Bucket: api.store.env.S3_BUCKET,
      VersioningConfiguration: { Status: 'Enabled' },
    };
    await awsOf(api).s3.send(new PutBucketVersioningCommand(versioning));
    const upload = form({ ...STORY, text: '', manuscript: ['word '.repeat(300_000), 'a.txt'] });
    expect((await api.send('POST', '/previews', upload)).status).toBe(200);
    expect(await s3Versions(api)).toEqual([]);
  });

  it('each poll of the queue waits one second', async () => {
    const send = jest.spyOn(awsOf(api).sqs, 'send');
    const polls = () =>
      send.mock.calls.filter(([command]) => command instanceof ReceiveMessageCommand);
    await eventually(() => expect(polls()).not.toEqual([]));
    expect(new Set(polls().map(([{ input }]) => input.WaitTimeSeconds))).toEqual(new Set([1]));
  });

  it.each(['not JSON', '{"Event":"s3:TestEvent"}', 'null'])(
    'the message %s is logged and removed',
    async (MessageBody) => {
      const logged = jest.spyOn(api.app.get(Log), 'error');
      const { sqs } = awsOf(api);
      const { QueueUrl } = await sqs.send(
        new GetQueueUrlCommand({ QueueName: api.store.env.SQS_QUEUE_NAME }),
      );
      const ids = { MessageGroupId: 'stray', MessageDeduplicationId: String(MessageBody.length) };
      await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody, ...ids }));
      await eventually(() => expect(logged.mock.lastCall[1]).toContain('not a request'));
      expect(await api.app.get(BookPublishRequestManager).size()).toBe(0);
    },
  );

  it('kps setup gives the bucket a lifecycle, once', async () => {
    const [{ s3 }, Bucket] = [awsOf(api), api.store.env.S3_BUCKET];
    expect(await ensureBucket(s3, Bucket)).toEqual([]);
    const { Rules } = await s3.send(new GetBucketLifecycleConfigurationCommand({ Bucket }));
    expect(Rules).toMatchObject([{ AbortIncompleteMultipartUpload: { DaysAfterInitiation: 1 } }]);
  });

  it("kps setup waits for a call that takes longer than a request's may", async () => {
    const slow = createServer(({ method }, response) =>
      setTimeout(() => response.end(), method === 'HEAD' ? 2500 : 0),
    );
    await once(slow.listen(0, '127.0.0.1'), 'listening');
    const endpoint = `http://127.0.0.1:${slow.address().port}`;
    const s3 = new S3Client({
      endpoint,
      forcePathStyle: true,
      maxAttempts: 1,
      requestHandler: timeoutHandler(() => {}),
    });
    await expect(ensureBucket(s3, 'slow')).resolves.toEqual(['Set a lifecycle on bucket slow']);
    s3.destroy();
    slow.close();
  });
});
