import { clientOf, STORY } from '@test/client';
import { eventually } from '@test/eventually';

/** The ordinary test client, with the steps of a draft. */
export function draftsClient(url, key?) {
  const client = clientOf(url, key && { authorization: `Bearer ${key}` });
  const read = async ({ draftId }) => (await client.get(`/drafts/${draftId}?wait=30`)).body.draft;
  return {
    ...client,
    read,
    /** Makes a draft, and gives it once it is converted. */
    async draft(fields = {}) {
      const accepted = await client.send('POST', '/drafts', { ...STORY, ...fields });
      expect(accepted).toMatchObject({ status: 202 });
      return read(accepted.body);
    },
    patch: ({ draftId }, fields) => client.send('PATCH', `/drafts/${draftId}`, fields),
    step: ({ draftId }, name, body?, etag?) =>
      client.send('POST', `/drafts/${draftId}/${name}`, body, etag && { 'if-match': etag }),
    /** The last record of its publication. */
    async outcome(draft) {
      await eventually(async () => expect((await read(draft)).state).toBe('SUBMITTED'));
      const { body } = await client.get(
        `/publishing-status/${(await read(draft)).publishingRecordId}?wait=30`,
      );
      return body.publishingStatusHistory.at(-1);
    },
  };
}
