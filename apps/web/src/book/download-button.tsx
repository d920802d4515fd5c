import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { getFile } from '../service/catalog';
import { saveFile } from '../ui/save-file';

interface Props {
  /** A file's path at the service, or a way to make the file. */
  source: string | (() => Promise<File>);
  class: string;
  onError: (error: Error | undefined) => void;
  children: ComponentChildren;
}

/** A button, since a link cannot send the key. */
export function DownloadButton({ source, onError, ...attributes }: Props): VNode {
  const [busy, setBusy] = useState(false);
  const download = (): void => {
    if (busy) return;
    setBusy(true);
    onError(undefined);
    void (typeof source === 'string' ? getFile(source) : source())
      .then(saveFile, onError)
      .finally(() => setBusy(false));
  };
  return <button {...attributes} aria-disabled={busy} onClick={download} />;
}
