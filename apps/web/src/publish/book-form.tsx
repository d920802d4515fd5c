import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Reader } from '../reader/reader';
import { links, returnTo } from '../routes';
import type { Book } from '../service/types';
import { Problem } from '../ui/problem';
import { checkDraft, type Draft, draftOf, type Errors, errorsOf, submissionOf } from './draft';
import { DraftFields } from './draft-fields';
import { JobProgress } from './job-progress';
import { makeProof, type Proof, ProofPanel } from './proof';
import { useJob } from './use-job';

/** Kept while the page is open, so that a look at the catalog costs nothing that was typed. */
const unsentDrafts = new Map<string, Draft>();

interface Props {
  /** The version to update, if this is not a new book. */
  live?: Book;
  showsProof: boolean;
}

export function BookForm({ live, showsProof }: Props): VNode {
  const link = live ? links.update(live.bookId) : links.publish;
  const draftName = `${link} ${live?.version}`;
  const [draft, setDraft] = useState(unsentDrafts.get(draftName) ?? (live ? draftOf(live) : {}));
  const [errors, setErrors] = useState<Errors>({});
  const [refusals, setRefusals] = useState(0);
  const [lastProof, setProof] = useState<Proof>();
  const proof = lastProof?.draft === draft ? lastProof : undefined;
  const form = useRef<HTMLFormElement>(null);
  const job = useJob();

  const change = (changed: Draft): void => {
    const next = { ...draft, ...changed };
    unsentDrafts.set(draftName, next);
    setDraft(next);
    setErrors({ ...errors, form: undefined, [Object.keys(changed)[0]]: undefined });
  };
  const refuse = (found: Errors): void => {
    setErrors(found);
    setRefusals((count) => count + 1);
  };
  const ifSound = async (start: () => void): Promise<void> => {
    const found = await checkDraft(draft, live);
    refuse(found);
    if (Object.keys(found).length === 0) start();
  };
  const publish = (): void =>
    job.publish(submissionOf(draft, live), draft, () => unsentDrafts.delete(draftName));
  const preview = (): void => job.run(async (call) => setProof(await makeProof(draft, live, call)));

  useEffect(() => {
    if (!job.error) return;
    unsentDrafts.set(draftName, draft);
    refuse(errorsOf(job.error, draft));
  }, [job.error]);
  useLayoutEffect(() => focusFirstError(form.current!), [refusals]);
  useLayoutEffect(() => form.current!.querySelector<HTMLElement>('.proof h2')?.focus(), [proof]);

  const busy = job.progress !== undefined;
  return (
    <>
      <form class="book-form" ref={form} noValidate onSubmit={(event) => event.preventDefault()}>
        <fieldset disabled={busy}>
          <DraftFields draft={draft} errors={errors} isUpdate={!!live} onChange={change} />
        </fieldset>
        <ProofPanel draft={draft} live={live} proof={proof} readLink={`${link}?proof`} />
        <div class="form-foot">
          {errors.form && <Problem error={new Error(errors.form)} />}
          <div class="actions">
            {(!live || draft.manuscript) && (
              <button
                type="button"
                class="button"
                aria-disabled={busy}
                onClick={() => void ifSound(preview)}
              >
                Preview
              </button>
            )}
            {/* Not a submit button: Enter in a field must not publish a half-described book. */}
            <button
              type="button"
              class="button primary"
              aria-disabled={busy}
              onClick={() => void ifSound(publish)}
            >
              {live ? 'Publish the new version' : 'Publish'}
            </button>
          </div>
          <JobProgress job={job} />
        </div>
      </form>
      {showsProof && proof && (
        <Reader book={proof.book} badge="Preview" onClose={() => returnTo(link)} />
      )}
    </>
  );
}

function focusFirstError(form: HTMLFormElement): void {
  const invalid = [...form.querySelectorAll<HTMLElement>('[aria-invalid="true"]')];
  for (const control of invalid) control.closest('details')?.setAttribute('open', '');
  invalid[0]?.focus({ preventScroll: true });
  invalid[0]?.scrollIntoView({ block: 'center' });
}
