import type { VNode } from 'preact';
import { ReportView } from '../book/report-view';
import type { Proof } from '../proof/proof';
import type { Book } from '../service/types';
import { Cover, CoverImage, PlainCover } from '../ui/cover';
import { Icon } from '../ui/icon';
import { saveFile } from '../ui/save-file';
import type { FormSubject } from './form-subject';
import type { FormValues } from './form-values';

/** Pictures that every browser can show, and none can run. */
const SHOWABLE = /^image\/(jpeg|png|gif|webp|avif)$/;

interface Props {
  values: FormValues;
  subject: FormSubject;
  proof: Proof | undefined;
}

export function ProofPanel({ values, subject: { link, live }, proof }: Props): VNode {
  return (
    <aside class={proof ? 'proof' : 'proof unmade'} aria-label="Preview">
      {coverFor(values, live, proof)}
      {proof ? (
        <div>
          <h2 tabIndex={-1}>Your preview is ready</h2>
          <p class="hint">Nothing has been published yet.</p>
          <div class="actions">
            <a class="button" href={`${link}?proof`}>
              <Icon name="book" /> Read the preview
            </a>
            {proof.print && (
              <a class="button" href={`${link}?paperback`}>
                See the paperback
              </a>
            )}
            <button type="button" class="link" onClick={() => saveFile(proof.epub)}>
              Download it
            </button>
          </div>
          <ReportView
            report={proof.report}
            onWarning={(warning) =>
              location.assign(`${link}?proof&warning=${proof.report.warnings.indexOf(warning)}`)
            }
          />
        </div>
      ) : (
        <p class="hint">
          {live
            ? `Readers see version ${live.version} until the new one is ready.`
            : 'Preview shows the finished book and lets you correct its chapters. It publishes nothing.'}
        </p>
      )}
    </aside>
  );
}

function coverFor({ cover, title, author }: FormValues, live?: Book, proof?: Proof): VNode {
  const image = proof?.cover ?? (cover && SHOWABLE.test(cover.type) ? cover : undefined);
  if (image) return <CoverImage image={image} />;
  if (live) return <Cover book={live} />;
  return <PlainCover title={title || 'Your book'} author={author ?? ''} />;
}
