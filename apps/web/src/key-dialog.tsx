import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { declineKey, giveKey } from './service/api-key';
import { acceptsKey } from './service/catalog';
import { Dialog } from './ui/dialog';
import { Field } from './ui/field';

export function KeyDialog(): VNode {
  const [error, setError] = useState<string>();

  const check = async (form: FormData): Promise<void> => {
    const key = (form.get('key') as string).trim();
    if (!key) setError('Enter your key.');
    else if (await acceptsKey(key)) giveKey(key, form.has('keep'));
    else setError('That key was not accepted.');
  };

  return (
    <Dialog class="prompt" label="Enter your access key" onClose={declineKey}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          check(new FormData(event.currentTarget)).catch(({ message }: Error) => setError(message));
        }}
      >
        <h2>Enter your access key</h2>
        <p>This catalog needs to know who you are. Whoever runs it can give you a key.</p>
        <Field name="key" label="Access key" error={error} announcesError>
          {(control) => (
            <input {...control} type="password" autocomplete="current-password" autofocus />
          )}
        </Field>
        <label class="check">
          <input type="checkbox" name="keep" /> Remember it on this device
        </label>
        <div class="actions">
          <button class="button primary">Continue</button>
          <button class="button" type="button" onClick={declineKey}>
            Cancel
          </button>
        </div>
      </form>
    </Dialog>
  );
}
