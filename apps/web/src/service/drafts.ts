import { getFile, getPrintFiles, queryOf } from './catalog';
import { type Converted, PublishingFailure } from './publishing';
import { type Call, request, requestJson } from './request';
import type { Draft, Page, Body } from './types';

const WAIT_SECONDS = 25;

/** `tag` stands for exactly what was read, so that nothing else can be approved. */
export interface TaggedDraft {
  draft: Draft;
  tag: string;
}

export const draftPath = (draftId: string): string => `drafts/${encodeURIComponent(draftId)}`;

export async function getDraft(draftId: string, wait = 0, call?: Call): Promise<TaggedDraft> {
  const answer = await request(draftPath(draftId) + queryOf({ wait }), call);
  const { draft } = JSON.parse(await answer.body.text()) as Body<'DraftAnswer'>;
  return { draft, tag: answer.header('etag') ?? '' };
}

export async function untilConverted(draftId: string, call?: Call): Promise<TaggedDraft> {
  for (;;) {
    const found = await getDraft(draftId, WAIT_SECONDS, call);
    if (found.draft.state !== 'CONVERTING') return found;
  }
}

export async function listDrafts(
  state: Draft['state'] | undefined,
  cursor?: string,
): Promise<Page<Draft>> {
  const { drafts, nextCursor } = await requestJson<Body<'DraftsAnswer'>>(
    `drafts${queryOf({ state, cursor })}`,
  );
  return { items: drafts, nextCursor };
}

export async function createDraft(body: FormData, call: Call): Promise<string> {
  return (
    await requestJson<Body<'DraftAcceptedAnswer'>>('drafts', { ...call, method: 'POST', body })
  ).draftId;
}

/** Sends the changes, if there are any, and gives the draft that they make. */
export async function reviseDraft(
  draftId: string,
  body: FormData | undefined,
  call: Call,
): Promise<Draft> {
  if (body) await request(draftPath(draftId), { ...call, method: 'PATCH', body });
  return (await untilConverted(draftId, { signal: call.signal })).draft;
}

export async function draftFiles({ draftId, report, failure }: Draft): Promise<Converted> {
  if (!report) throw new PublishingFailure(failure?.message);
  const epub = await getFile(`${draftPath(draftId)}/epub`);
  const print = report.print && (await getPrintFiles(draftPath(draftId)));
  return { report, epub: new Uint8Array(await epub.arrayBuffer()), print };
}

export async function publishDraft({ draft, tag }: TaggedDraft, at: string | null): Promise<void> {
  await request(`${draftPath(draft.draftId)}/publish`, {
    method: 'POST',
    json: { at },
    headers: { 'if-match': tag },
  });
}

export async function returnDraft(draftId: string, note?: string): Promise<void> {
  await request(`${draftPath(draftId)}/return`, { method: 'POST', json: { note } });
}

export async function deleteDraft(draftId: string): Promise<void> {
  await request(draftPath(draftId), { method: 'DELETE' });
}
