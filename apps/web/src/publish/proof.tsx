import type { VNode } from 'preact';
import { ReportView } from '../book/report-view';
import { openPublication, type Publication } from '../epub/publication';
import { inertType } from '../epub/resources';
import { preview } from '../service/publishing';
import type { Call } from '../service/request';
import type { Book, Report } from '../service/types';
import { Cover, CoverImage, PlainCover } from '../ui/cover';
import { Icon } from '../ui/icon';
import { saveFile } from '../ui/save-file';
import { type Draft, formOf } from './draft';

/** The book that a draft would become. */
export interface Proof {
  draft: Draft;
  report: Report;
  book: Publication;
  epub: File;
  cover?: Blob;
}

/** Pictures that every browser can show, and none can run. */
const SHOWABLE = /^image\/(jpeg|png|gif|webp|avif)$/;

export async function makeProof(draft: Draft, live: Book | undefined, call: Call): Promise<Proof> {
  const { report, epub } = await preview(formOf(draft, live), call);
  const book = openPublication(epub);
  const picture = book.archive.bytes(book.cover ?? '');
  return {
    draft,
    report,
    book,
    epub: new File([epub], `${book.title} (preview).epub`, { type: 'application/epub+zip' }),
    cover: picture && new Blob([picture], { type: inertType(book.mediaTypes.get(book.cover!)) }),
  };
}

interface Props {
  draft: Draft;
  live: Book | undefined;
  proof: Proof | undefined;
  readLink: string;
}

export function ProofPanel({ draft, live, proof, readLink }: Props): VNode {
  return (
    <aside class={proof ? 'proof' : 'proof unmade'} aria-label="Preview">
      {coverFor(draft, live, proof)}
      {proof ? (
        <div>
          <h2 tabIndex={-1}>Your preview is ready</h2>
          <p class="hint">Nothing has been published yet.</p>
          <div class="actions">
            <a class="button" href={readLink}>
              <Icon name="book" /> Read the preview
            </a>
            <button type="button" class="link" onClick={() => saveFile(proof.epub)}>
              Download it
            </button>
          </div>
          <ReportView report={proof.report} />
        </div>
      ) : (
        <p class="hint">
          {live && !draft.manuscript
            ? `Readers see version ${live.version} until the new one is ready.`
            : 'Preview shows the finished book, and publishes nothing.'}
        </p>
      )}
    </aside>
  );
}

function coverFor({ cover, title, author }: Draft, live?: Book, proof?: Proof): VNode {
  const image = proof?.cover ?? (cover && SHOWABLE.test(cover.type) ? cover : undefined);
  if (image) return <CoverImage image={image} />;
  if (live) return <Cover book={live} />;
  return <PlainCover title={title || 'Your book'} author={author ?? ''} />;
}
