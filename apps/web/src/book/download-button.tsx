import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { getEpub } from '../service/catalog';
import { saveFile } from '../ui/save-file';

interface Props {
  bookId: string;
  version?: number;
  class: string;
  onError: (error: Error | undefined) => void;
  children: ComponentChildren;
}

/** A button, since a link cannot send the key. */
export function DownloadButton({ bookId, version, onError, ...attributes }: Props): VNode {
  const [busy, setBusy] = useState(false);
  const download = (): void => {
    if (busy) return;
    setBusy(true);
    onError(undefined);
    void getEpub(bookId, version)
      .then(saveFile, onError)
      .finally(() => setBusy(false));
  };
  return <button {...attributes} aria-disabled={busy} onClick={download} />;
}
