import { type Command, Option } from 'commander';
import { addBookOptions, addCatalogOptions, type BookOptions } from '../book/book-options';
import { bookUpload, postBook } from '../book/book-upload';
import type { Schemas } from '../client/answers';
import { clientCommand, type ClientOptions, connect } from '../client/client-command';
import { causeOf, followPublishing, publishedLines } from '../client/follow-publishing';
import { paged, type PageOptions, printPages } from '../client/pages';
import { saveFile, type SaveOptions } from '../client/save-file';
import { RefusedError, type ServiceClient } from '../client/service-client';
import { print, showProgress } from '../output';
import { bareTag, draftLines, draftRow } from './drafts-output';

type DraftAnswer = Schemas['DraftAnswer'];
type StepOptions = ClientOptions & { etag?: string };

const WAIT_SECONDS = 25;
const PRECONDITION_REQUIRED = 428;

/** Each file's route under a draft, and its name if the service offers none. */
const FILES = {
  epub: ['epub', 'draft.epub'],
  manuscript: ['manuscript', 'manuscript'],
  interior: ['print/interior.pdf', 'interior.pdf'],
  'print-cover': ['print/cover.pdf', 'cover.pdf'],
};

const EXAMPLES = `
Examples:
  kps drafts add novel.docx --genre mystery
  kps drafts publish DRAFT
  kps drafts list --state IN_REVIEW
  kps drafts publish DRAFT --etag TAG --at 2031-05-04T09:00:00Z`;

export function addDraftsCommands(program: Command): void {
  const drafts = program
    .command('drafts')
    .description('Prepare books, review them and set their release times')
    .addHelpText('after', EXAMPLES);
  const command = (usage: string, description: string): Command =>
    clientCommand(drafts, usage, description);
  const withBook = (usage: string, description: string): Command =>
    addBookOptions(addCatalogOptions(command(usage, description)));
  const step = (usage: string, description: string): Command =>
    command(usage, description).option(
      '--etag <tag>',
      'only if it still has the ETag that show gave',
    );

  withBook('add [file]', "Convert and keep a book, or with --book-id a book's next version")
    .alias('create')
    .action(addDraft);
  withBook(
    'update <draftId> [file]',
    'Change its fields or manuscript, which voids a review',
  ).action(updateDraft);
  paged(command('list', "List your drafts, or as an editor everyone's"))
    .option('--state <state>', 'such as READY, IN_REVIEW or SCHEDULED')
    .action(listDrafts);
  command('show <draftId>', 'Show its state, its report and what it changes')
    .alias('get')
    .action(showDraft);
  command('download <draftId>', 'Save its EPUB, or another of its files')
    .option('-o, --output <file>', "the file to write (default: the book's title)")
    .addOption(new Option('--file <kind>', 'which').choices(Object.keys(FILES)).default('epub'))
    .action(downloadDraft);
  step('publish <draftId>', 'Publish it; under review, ask for approval or give it')
    .alias('approve')
    .option(
      '--at <time>',
      'an ISO time with a zone, or "now" to override the time that was asked for',
    )
    .action(publishDraft);
  step('return <draftId>', 'Send it back, or withdraw it, from review or its schedule')
    .option('--note <text>', 'why')
    .action(returnDraft);
  step('delete <draftId>', 'Delete it').action(deleteDraft);
}

async function addDraft(
  file: string | undefined,
  options: ClientOptions & BookOptions,
): Promise<void> {
  if (file === undefined && !options.bookId && !options.fields) {
    throw new Error('Name a manuscript, or with --book-id the book whose manuscript to use');
  }
  const client = connect(options);
  const { draftId } = await postBook<Schemas['DraftAcceptedAnswer']>(
    client,
    '/drafts',
    file,
    options,
  );
  await printConverted(client, draftId, options);
}

async function updateDraft(
  draftId: string,
  file: string | undefined,
  options: ClientOptions & BookOptions,
): Promise<void> {
  const client = connect(options);
  const upload = await bookUpload(file, options);
  // The file of fields that made a draft should also serve to change it.
  if (!options.bookId) upload.form.delete('bookId');
  const isEmpty = upload.form.keys().next().done;
  await client.send('PATCH', pathOf(draftId), isEmpty ? { json: {} } : upload);
  await printConverted(client, draftId, options);
}

function listDrafts(options: PageOptions & { state?: string }): Promise<void> {
  const state = options.state?.toUpperCase().replace(/[ -]/g, '_');
  return printPages('/drafts', { state }, 'drafts', options, draftRow);
}

async function showDraft(draftId: string, options: ClientOptions): Promise<void> {
  const answer = await connect(options).json<DraftAnswer>('GET', pathOf(draftId));
  print(options.json, answer, draftLines(answer.draft));
}

function downloadDraft(
  draftId: string,
  options: SaveOptions & { file: keyof typeof FILES },
): Promise<void> {
  const [route, fallbackName] = FILES[options.file];
  return saveFile(`${pathOf(draftId)}/${route}`, fallbackName, options);
}

async function publishDraft(
  draftId: string,
  options: StepOptions & { at?: string },
): Promise<void> {
  const client = connect(options);
  const json: Schemas['PublishDraftBody'] = { at: options.at === 'now' ? null : options.at };
  const { draft } = await client
    .json<DraftAnswer>('POST', `${pathOf(draftId)}/publish`, { json, headers: ifMatch(options) })
    .catch((error: unknown) => {
      if (!(error instanceof RefusedError && error.status === PRECONDITION_REQUIRED)) throw error;
      throw new Error(`To approve, read it with "kps drafts show ${draftId}" and give its --etag`);
    });
  if (!draft.publishingRecordId) return print(options.json, { draft }, draftLines(draft));
  const history = await followPublishing(client, draft.publishingRecordId, draftId);
  const end = history[history.length - 1];
  if (end.status === 'FAILED') throw new Error(causeOf(end));
  print(options.json, { draft, ...end }, publishedLines(draftId, end));
}

async function returnDraft(
  draftId: string,
  options: StepOptions & { note?: string },
): Promise<void> {
  const json: Schemas['ReturnDraftBody'] = { note: options.note };
  const path = `${pathOf(draftId)}/return`;
  const answer = await connect(options).json<DraftAnswer>('POST', path, {
    json,
    headers: ifMatch(options),
  });
  print(options.json, answer, [`${draftId} is ${answer.draft.state} again`]);
}

async function deleteDraft(draftId: string, options: StepOptions): Promise<void> {
  await connect(options).send('DELETE', pathOf(draftId), { headers: ifMatch(options) });
  print(options.json, {}, [`Deleted ${draftId}`]);
}

async function printConverted(
  client: ServiceClient,
  draftId: string,
  { json }: ClientOptions,
): Promise<void> {
  let answer: DraftAnswer;
  try {
    showProgress(`${draftId}: converting`);
    do answer = await client.json('GET', `${pathOf(draftId)}?wait=${WAIT_SECONDS}`);
    while (answer.draft.state === 'CONVERTING');
  } finally {
    showProgress('');
  }
  const { failure } = answer.draft;
  print(json, answer, failure ? [] : draftLines(answer.draft));
  if (failure) throw new Error(`${draftId} could not be converted: ${failure.message}`);
}

function ifMatch({ etag }: StepOptions): Record<string, string> {
  if (etag === undefined) return {};
  if (!/^[\w-]+$/.test(bareTag(etag))) throw new Error('--etag must be the tag that show gave');
  return { 'if-match': `"${bareTag(etag)}"` };
}

function pathOf(draftId: string): string {
  return `/drafts/${encodeURIComponent(draftId)}`;
}
