import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { links } from '../routes';
import { deleteDraft, publishDraft, returnDraft, type TaggedDraft } from '../service/drafts';
import { statusOf } from '../service/request';
import { useSession } from '../service/session';
import { Confirm } from '../ui/confirm';
import { Field } from '../ui/field';
import { Problem } from '../ui/problem';
import { useAction } from '../ui/use-action';

const CHANGED_MEANWHILE =
  'The draft has changed since you opened it. Reload the page, and read it again.';

/** The steps that this person may take with the draft in its state. */
export function DraftSteps({
  found,
  onChanged,
}: {
  found: TaggedDraft;
  onChanged: () => void;
}): VNode {
  const { draftId, state, owner, publishAt } = found.draft;
  const { me, isEditor, needsReview } = useSession();
  const { error, isBusy, run } = useAction(onChanged);
  const [time, setTime] = useState(publishAt ? localTime(publishAt) : '');
  const [note, setNote] = useState('');
  const [confirms, setConfirms] = useState(false);

  const approves = isEditor && state === 'IN_REVIEW';
  const isWaiting = state === 'IN_REVIEW' || state === 'SCHEDULED';
  const returns = isWaiting && isEditor && owner !== (me?.account ?? undefined);
  const publishing = approves
    ? 'Approve'
    : needsReview
      ? 'Send for review'
      : time
        ? 'Schedule it'
        : 'Publish now';
  // Null also overrules a time that the author asked for.
  const at = (): string | null => (time ? new Date(time).toISOString() : null);
  const button = (label: string, style: string, step: () => Promise<void>): VNode => (
    <button class={style} aria-disabled={isBusy} onClick={() => run(step)}>
      {label}
    </button>
  );
  return (
    <section class="steps" aria-label="Next step">
      {(state === 'READY' || approves) && (
        <div>
          <Field
            name="release"
            label="Release time"
            hint="In your own time zone. Left empty, it is as soon as possible."
          >
            {(control) => (
              <input
                {...control}
                type="datetime-local"
                step={1}
                value={time}
                onInput={({ currentTarget }) => setTime(currentTarget.value)}
              />
            )}
          </Field>
          {button(publishing, 'button primary', () => publishDraft(found, at()))}
        </div>
      )}
      {returns && (
        <div>
          <Field name="note" label="Note to the author">
            {(control) => (
              <textarea
                {...control}
                dir="auto"
                rows={3}
                value={note}
                onInput={({ currentTarget }) => setNote(currentTarget.value)}
              />
            )}
          </Field>
          {button('Return it', 'button', () => returnDraft(draftId, note.trim() || undefined))}
        </div>
      )}
      <p class="actions">
        {isWaiting && !returns && button('Withdraw it', 'button', () => returnDraft(draftId))}
        <button class="link" onClick={() => setConfirms(true)}>
          Delete the draft
        </button>
      </p>
      {error && <Problem error={statusOf(error) === 412 ? new Error(CHANGED_MEANWHILE) : error} />}
      {confirms && (
        <Confirm
          question="Delete this draft?"
          action="Delete it"
          onConfirm={() =>
            run(() => deleteDraft(draftId).then(() => location.assign(links.desk())))
          }
          onClose={() => setConfirms(false)}
        >
          <p>Any published version of the book stays as it is.</p>
        </Confirm>
      )}
    </section>
  );
}

/** As a datetime-local field takes it. */
function localTime(time: string): string {
  const date = new Date(time);
  return new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}
