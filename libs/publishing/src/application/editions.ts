import {
  asinFor,
  type BookContent,
  type BookFiles,
  EPUB_TYPE,
  fitsInRow,
  optionalDetailsOf,
  PDF_TYPE,
  type StoredFile,
  type StoredManuscript,
  urnFor,
} from '@app/catalog';
import type { AddedPages, Correction, Paperback } from '@app/ebook';
import {
  checksumOf,
  Clock,
  type HeldFile,
  readHeld,
  type Scratch,
  ScratchSpace,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { Revision } from '../domain/book-publish-request';
import { type ConvertedBook, Converter } from '../domain/converter';
import { type EditionPlan, planEdition } from '../domain/edition-plan';
import { IsbnCheck } from './isbn-check';
import { LengthCheck } from './length-check';
import { type FILE_KINDS, FileWriter, NewFiles } from './new-files';
import { Paperbacks } from './paperbacks';
import { textManuscript } from './revisions';

/** A version that has been converted and not yet stored. */
export interface Edition {
  bookId: string;
  content: BookContent;
  converted: ConvertedBook;
  paperback?: Paperback;
  /** The files that `content` names and the store does not have yet. */
  newFiles: NewFiles;
}

export interface EditionOrder extends Revision {
  bookId: string;
  base: BookContent | undefined;
  account?: string;
  /** The revision's files, where they are not in the blob store. */
  unstored?: NewFiles;
}

@Injectable()
export class Editions {
  constructor(
    private readonly converter: Converter,
    private readonly paperbacks: Paperbacks,
    private readonly isbnCheck: IsbnCheck,
    private readonly lengthCheck: LengthCheck,
    private readonly scratch: ScratchSpace,
    private readonly writer: FileWriter,
    private readonly clock: Clock,
  ) {}

  /** Makes the ebook, and the paperback if one is asked for. */
  convert(order: EditionOrder, signal?: AbortSignal): Promise<Edition> {
    return this.scratch.use((scratch) => this.convertIn(scratch, order, signal));
  }

  /** Safe to repeat: the keys stay the same. */
  store({ bookId, newFiles }: Edition): Promise<void> {
    return this.writer.write(newFiles, bookId);
  }

  private async convertIn(
    scratch: Scratch,
    order: EditionOrder,
    signal?: AbortSignal,
  ): Promise<Edition> {
    const { bookId, base, account } = order;
    const newFiles = new NewFiles();
    const plan = planEdition(order, base);
    const manuscript =
      order.manuscript ??
      base?.files?.manuscript ??
      // A row of the earlier Java service has only its text.
      textManuscript(base?.text as string, 'text', newFiles);
    const hold = async (key: string): Promise<HeldFile> =>
      newFiles.get(key) ?? order.unstored?.get(key) ?? scratch.hold(key);
    const source = await hold(manuscript.key);
    const { uploadedCover, corrections, pages } = plan.files;
    const job = {
      manuscript: { ...manuscript, bytes: source.content },
      metadata: plan.metadata,
      cover: uploadedCover ? (await hold(uploadedCover)).content : undefined,
      corrections: corrections ? await jsonIn<Correction[]>(await hold(corrections)) : undefined,
      pages: pages ? await jsonIn<AddedPages>(await hold(pages)) : undefined,
      theme: plan.options.theme,
      punctuation: plan.options.punctuation,
      identifier: urnFor(bookId),
      modifiedAt: this.clock.now(),
      account,
    };
    const ebook = await this.converter.convert(job, signal);
    const { print } = plan.options;
    const printed = print && (await this.paperbacks.make({ ...job, print }, signal));
    const warnings = [
      ...(await this.lengthCheck.warningsFor(base, ebook, signal)),
      ...(printed?.warnings ?? []),
      ...(await this.isbnCheck.warningsFor(bookId, [ebook.metadata.isbn, print?.isbn])),
      ...ebook.report.warnings,
    ];
    const paperback = printed?.paperback;
    const report = {
      ...ebook.report,
      warnings,
      ...(paperback && { print: paperback.report.print }),
    };
    const edition = { bookId, converted: { ...ebook, report }, paperback, newFiles };
    return { ...edition, content: contentOf(edition, plan, manuscript, source) };
  }
}

function contentOf(
  { bookId, converted, paperback, newFiles }: Omit<Edition, 'content'>,
  plan: EditionPlan,
  manuscript: StoredManuscript,
  source: HeldFile,
): BookContent {
  const file = (
    kind: (typeof FILE_KINDS)[number],
    bytes: Uint8Array,
    mediaType: string,
  ): StoredFile => ({
    key: newFiles.add(kind, bytes),
    size: bytes.length,
    mediaType,
  });
  const { metadata, epub, cover, coverIsGenerated, plainText } = converted;
  const files: BookFiles = {
    ...plan.files,
    manuscript,
    epub: file('epubs', epub, EPUB_TYPE),
    cover: file('covers', cover.bytes, cover.mediaType),
    print: paperback && {
      interior: file('paperbacks', paperback.interior, PDF_TYPE),
      cover: file('paperbacks', paperback.cover, PDF_TYPE),
    },
  };
  return {
    title: metadata.title,
    author: metadata.author,
    language: metadata.language,
    ...optionalDetailsOf({ ...metadata, ...plan.options }),
    genre: plan.genre,
    asin: plan.asin ?? asinFor(bookId),
    text: textWithin(manuscript, source, plainText) ?? {
      key: newFiles.add('texts', plainText),
      encoding: 'utf8',
    },
    files,
    coverIsGenerated,
    subject: plan.genre === 'OTHER' ? metadata.subject : undefined,
  };
}

/** GetBook's text, where it needs no blob of its own: it is short, or the manuscript is it. */
function textWithin(
  manuscript: StoredManuscript,
  { content, size, sha256 }: HeldFile,
  plainText: Uint8Array,
): BookContent['text'] | undefined {
  const { key } = manuscript;
  if (manuscript.kind === 'text') {
    const { encoding } = manuscript;
    const isShort = encoding === 'utf8' && fitsInRow(size) && !('path' in content);
    return isShort ? Buffer.from(content).toString() : { key, encoding };
  }
  if (fitsInRow(plainText.length)) return Buffer.from(plainText).toString();
  const isSame = plainText.length === size && checksumOf(plainText).sha256 === sha256;
  return isSame ? { key, encoding: 'utf8' } : undefined;
}

async function jsonIn<Value>(file: HeldFile): Promise<Value> {
  return JSON.parse((await readHeld(file)).toString()) as Value;
}
