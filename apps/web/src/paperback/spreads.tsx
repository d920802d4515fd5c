import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { PrintFiles } from '../service/types';
import { Dialog } from '../ui/dialog';
import { IconButton } from '../ui/icon';
import { Problem } from '../ui/problem';
import { useLoaded } from '../ui/use-loaded';
import { drawPage, openPdf } from './pdf';

const COVER = -1;

interface Props {
  load: () => Promise<PrintFiles>;
  onClose: () => void;
}

/** The paperback as it lies open: its cover, then each left-hand page beside its right-hand one. */
export function Spreads({ load, onClose }: Props): VNode {
  const [spread, setSpread] = useState(COVER);
  const table = useRef<HTMLDivElement>(null);
  const height = innerHeight * Math.max(devicePixelRatio, 1.5);
  const { value: book, error } = useLoaded(async () => {
    const files = await load();
    // The viewer has one page count for all that is open, so the cover is drawn and closed first.
    const wrap = await openPdf(files.cover);
    const cover = await drawPage(wrap, 1, height);
    await wrap.destroy();
    return { cover, interior: await openPdf(files.interior) };
  }, []);
  useEffect(() => () => void book?.interior.destroy(), [book]);

  const count = book?.interior.numPages ?? 0;
  const last = Math.floor(count / 2);
  const pages = [2 * spread, 2 * spread + 1].filter((page) => page >= 1 && page <= count);
  const label =
    spread === COVER ? 'The cover' : `${pages.length > 1 ? 'Pages' : 'Page'} ${pages.join('–')}`;
  const drawn = useLoaded(async () => {
    if (!book) return [];
    if (spread === COVER) return [book.cover];
    return Promise.all(pages.map((page) => drawPage(book.interior, page, height)));
  }, [book, spread]);
  useEffect(() => table.current?.replaceChildren(...(drawn.value ?? [])), [drawn.value]);

  const turn = (by: number): void => setSpread(Math.max(COVER, Math.min(last, spread + by)));
  const onKey = ({ key, target }: KeyboardEvent): void => {
    if (!(target instanceof HTMLInputElement)) turn({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0);
  };
  const problem = error ?? drawn.error;
  return (
    <Dialog class="reader" label="Paperback" onClose={onClose} onKeyDown={onKey}>
      <div class="reader-bar">
        <h1>The paperback{count > 0 && `, ${count} pages`}</h1>
        <IconButton icon="close" label="Close the paperback" onClick={onClose} />
      </div>
      <div class="reader-body">
        <div
          class={spread === COVER ? 'spread wrap' : 'spread'}
          role="img"
          aria-label={label}
          ref={table}
        />
        {(problem || !book) && (
          <div class="reader-waiting">
            {problem ? <Problem error={problem} /> : <p role="status">Opening the paperback…</p>}
          </div>
        )}
      </div>
      <div class="page-turner">
        <IconButton
          icon="left"
          label="Previous spread"
          unavailable={spread === COVER}
          onClick={() => turn(-1)}
        />
        <div class="whereabouts">
          <input
            type="range"
            aria-label="Place in the paperback"
            aria-valuetext={label}
            min={COVER}
            max={last}
            value={spread}
            onChange={({ currentTarget }) => setSpread(currentTarget.valueAsNumber)}
          />
          <p role="status">{label}</p>
        </div>
        <IconButton
          icon="right"
          label="Next spread"
          unavailable={spread === last}
          onClick={() => turn(1)}
        />
      </div>
    </Dialog>
  );
}
