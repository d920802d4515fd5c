import type { ComponentChildren, VNode } from 'preact';
import { Dialog } from './dialog';

interface Props {
  question: string;
  /** The words on the button that goes ahead. */
  action: string;
  onConfirm: (form: FormData) => void;
  onClose: () => void;
  children: ComponentChildren;
}

export function Confirm({ question, action, onConfirm, onClose, children }: Props): VNode {
  return (
    <Dialog class="prompt" label={question} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onConfirm(new FormData(event.currentTarget));
          onClose();
        }}
      >
        <h2>{question}</h2>
        {children}
        <div class="actions">
          <button class="button primary">{action}</button>
          <button type="button" class="button" autofocus onClick={onClose}>
            Keep it
          </button>
        </div>
      </form>
    </Dialog>
  );
}
