import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Spreads } from '../paperback/spreads';
import { type Proof, proofOf } from '../proof/proof';
import { ProofReader } from '../proof/proof-reader';
import { links, returnTo, type Route } from '../routes';
import { useSession } from '../service/session';
import { Problem } from '../ui/problem';
import { BookFields } from './book-fields';
import { checkValues, type Errors, errorsOf } from './form-errors';
import type { FormSubject } from './form-subject';
import { changedFields, type FormValues, valuesOf } from './form-values';
import { JobProgress } from './job-progress';
import { ProofPanel } from './proof-panel';
import { useJob } from './use-job';
import { useKeptValues } from './use-kept-values';

const NOTHING_CHANGED =
  'Nothing has changed yet. Edit a detail, or choose a manuscript or a cover.';

export function BookForm({
  subject,
  query,
}: {
  subject: FormSubject;
  query: Route['query'];
}): VNode {
  const { link, base, live } = subject;
  const { values, ...kept } = useKeptValues(subject.name, valuesOf(base));
  const { needsReview } = useSession();
  const [errors, setErrors] = useState<Errors>({});
  const [refusals, setRefusals] = useState(0);
  const [proof, setProof] = useState<Proof>();
  const form = useRef<HTMLFormElement>(null);
  const job = useJob();
  const busy = job.progress !== undefined;
  const isChanged = Boolean(
    values.manuscript ?? values.cover ?? changedFields(values, base).length,
  );
  const isReading = 'proof' in query;

  const change = (changed: FormValues): void => {
    setErrors({ ...errors, form: undefined, [Object.keys(changed)[0]]: undefined });
    kept.change(changed);
  };
  const refuse = (found: Errors): void => {
    setErrors(found);
    setRefusals((count) => count + 1);
  };
  const ifValid = async (start: () => void): Promise<void> => {
    const found = await checkValues(values, base);
    if (live && !isChanged && start !== preview) found.form = NOTHING_CHANGED;
    refuse(found);
    if (Object.keys(found).length === 0) start();
  };
  const preview = (): void =>
    job.run(async (call) =>
      setProof(proofOf(values, await subject.convert(values, call, !isReading))),
    );
  const publish = (): void => job.publish(subject.submission!(values), values, kept.discard);
  const saveDraft = (): void =>
    job.run(async (call) => {
      const draftId = await subject.saveDraft(values, call);
      kept.discard();
      location.assign(links.draft(draftId));
    });

  // The open preview follows the form: after a correction, and after a reload.
  const isBehind = isReading && kept.isRestored && proof?.values !== values;
  const tried = useRef<FormValues>(undefined);
  useEffect(() => {
    if (!isBehind || busy || tried.current === values) return;
    tried.current = values;
    void ifValid(preview);
  }, [isBehind, busy, values]);
  useEffect(() => {
    if (!job.error) return;
    kept.keepAgain();
    refuse(errorsOf(job.error, values));
  }, [job.error]);
  useLayoutEffect(() => focusFirstError(form.current!), [refusals]);
  useLayoutEffect(() => form.current!.querySelector<HTMLElement>('.proof h2')?.focus(), [proof]);

  // None is a submit button: Enter in a field must not publish a half-described book.
  const action = (label: string, start: () => void, isPrimary = false): VNode => (
    <button
      type="button"
      class={isPrimary ? 'button primary' : 'button'}
      aria-disabled={busy}
      onClick={() => void ifValid(start)}
    >
      {label}
    </button>
  );
  const mayPublish = subject.submission !== undefined && !needsReview;
  const print = 'paperback' in query && proof?.print;
  return (
    <>
      <form class="book-form" ref={form} noValidate onSubmit={(event) => event.preventDefault()}>
        <fieldset disabled={busy}>
          <BookFields values={values} errors={errors} isUpdate={!!base} onChange={change} />
        </fieldset>
        <ProofPanel
          values={values}
          subject={subject}
          proof={proof?.values === values ? proof : undefined}
        />
        <div class="form-foot">
          {errors.form && <Problem error={new Error(errors.form)} />}
          <div class="actions">
            {action(subject.submission ? 'Preview' : 'Save and preview', preview)}
            {mayPublish && action(live ? 'Publish the new version' : 'Publish', publish, true)}
            {action(
              subject.submission ? 'Save as a draft' : 'Save the draft',
              saveDraft,
              !mayPublish,
            )}
            {isChanged && !busy && (
              <button type="button" class="link" onClick={kept.reset}>
                Start again
              </button>
            )}
          </div>
          {needsReview && <p class="hint">An editor reads each draft before it is published.</p>}
          <JobProgress job={job} />
        </div>
      </form>
      {isReading && proof && (
        <ProofReader
          proof={proof}
          values={values}
          warning={query.warning ? Number(query.warning) : undefined}
          isBusy={isBehind && !job.error}
          error={job.error}
          onRevise={change}
          onClose={() => returnTo(link)}
        />
      )}
      {print && <Spreads load={() => Promise.resolve(print)} onClose={() => returnTo(link)} />}
    </>
  );
}

function focusFirstError(form: HTMLFormElement): void {
  const invalid = [...form.querySelectorAll<HTMLElement>('[aria-invalid="true"]')];
  for (const control of invalid) control.closest('details')?.setAttribute('open', '');
  invalid[0]?.focus({ preventScroll: true });
  invalid[0]?.scrollIntoView({ block: 'center' });
}
