import type { Schemas } from '../client/answers';
import { reportLines } from '../output';

type Draft = Schemas['DraftView'];

/** A list of many chapters is cut here; --json has them all. */
const MAX_NAMED_CHAPTERS = 10;

export function draftRow(draft: Schemas['DraftSummary']): string[] {
  return [draft.draftId, draft.state, draft.owner ?? '', namesOf(draft)];
}

export function draftLines(draft: Draft): string[] {
  const { draftId, state, owner, bookId, baseVersion, failure, note, publishAt, report } = draft;
  const facts = {
    Owner: owner,
    Book: baseVersion ? `${bookId}, after version ${baseVersion}` : bookId,
    Failure: failure?.message,
    'Returned with the note': note,
    'To be published at': publishAt,
    Submission: draft.publishingRecordId,
    ETag: bareTag(draft.etag),
  };
  return [
    `${draftId} is ${state}: ${namesOf(draft)}`,
    ...Object.entries(facts).flatMap(([name, value]) => (value ? [`  ${name}: ${value}`] : [])),
    ...(draft.changes ? changeLines(draft.changes) : []),
    ...(report ? reportLines(report) : []),
  ];
}

/** A shell drops the quotation marks, so the command shows and takes a tag without them. */
export function bareTag(etag: string): string {
  return etag.replace(/^(W\/)?"|"$/g, '');
}

function namesOf({ title = 'Untitled', author }: Schemas['DraftSummary']): string {
  return author ? `${title}, by ${author}` : title;
}

function changeLines(changes: Schemas['ChangesView']): string[] {
  const [before, after] = [changes.wordsBefore, changes.wordsAfter].map((words) =>
    words.toLocaleString('en'),
  );
  const chapters = (['added', 'removed', 'changed'] as const)
    .filter((kind) => changes[kind].length > 0)
    .map((kind) => `  Chapters ${kind}: ${shortList(changes[kind])}`);
  return [
    `  Words: ${before} before, ${after} after`,
    ...(chapters.length > 0 ? chapters : ['  No chapter has changed']),
  ];
}

function shortList(titles: string[]): string {
  const more = titles.length - MAX_NAMED_CHAPTERS;
  return titles.slice(0, MAX_NAMED_CHAPTERS).join('; ') + (more > 0 ? `; and ${more} more` : '');
}
