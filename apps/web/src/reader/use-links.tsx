import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hasMeaning } from '../epub/markup';
import type { Target } from '../epub/paths';
import { Icon, IconButton } from '../ui/icon';
import type { BookView } from './book-view';
import type { Place } from './place';

const OUTSIDE_LINK = /^(https?:\/\/|mailto:)/i;

interface Links {
  follow: (view: BookView, link: Element) => void;
  /** The note that is open, or else the way back from the last link. */
  overlay: (view: BookView) => VNode | undefined;
  closeNote?: () => void;
}

/** A note pops up, a link in the book jumps and offers the way back, and any other opens a tab. */
export function useLinks(): Links {
  const [note, setNote] = useState<{ text: string; target: Target }>();
  const [origin, setOrigin] = useState<Place>();
  const closeNote = (): void => setNote(undefined);

  const jump = (view: BookView, target: Target): void => {
    closeNote();
    setOrigin(view.place);
    void view.goToTarget(target);
  };

  const follow = (view: BookView, link: Element): void => {
    const href = link.getAttribute('data-href')?.trim() ?? '';
    const target = href ? view.targetOf(href) : undefined;
    const text = target && hasMeaning(link, 'noteref') ? view.noteAt(target) : '';
    if (target && text) setNote({ text, target });
    else if (target) jump(view, target);
    else if (OUTSIDE_LINK.test(href)) open(href, '_blank', 'noopener,noreferrer');
  };

  const overlay = (view: BookView): VNode | undefined => {
    if (note) {
      return (
        <aside class="note" aria-label="Note">
          <p dir="auto" tabIndex={0} role="alert">
            {note.text}
          </p>
          <IconButton icon="close" label="Close the note" onClick={closeNote} />
          <button class="link" onClick={() => jump(view, note.target)}>
            Go to the note
          </button>
        </aside>
      );
    }
    const goBack = (): void => {
      void view.goToPlace(origin!);
      setOrigin(undefined);
    };
    return (
      origin && (
        <button class="button small way-back" onClick={goBack}>
          <Icon name="undo" /> Back to where you were
        </button>
      )
    );
  };

  return { follow, overlay, closeNote: note && closeNote };
}
