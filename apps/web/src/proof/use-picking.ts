import { useEffect, useState } from 'preact/hooks';
import type { BookView } from '../reader/book-view';
import { isFromManuscript, type Selection, selectionOf } from './places';

const MARK = '0 0 0 2px #c4705f';

export interface Picking {
  selection?: Selection;
  pick: (view: BookView, paragraph: number, extend?: boolean) => void;
  /** Absent when no paragraph follows. */
  extend?: () => void;
  clear: () => void;
}

/** Lets the author pick paragraphs of the section that is shown, by pointer or by keyboard. */
export function usePicking(view: BookView | undefined, section: number | undefined): Picking {
  const [picked, setPicked] = useState<Selection & { view: BookView }>();
  const selection = picked?.view === view && picked?.section === section ? picked : undefined;
  const select = (within: BookView, from: number, to: number): void => {
    const made = isFromManuscript(within) && selectionOf(within, from, to);
    setPicked(made ? { ...made, view: within } : undefined);
  };

  useEffect(() => {
    if (!view || !isFromManuscript(view)) return;
    view.paragraphs.forEach((paragraph, index) => {
      const { style } = paragraph as HTMLElement;
      const isPicked = selection && index >= selection.from && index <= selection.to;
      paragraph.setAttribute('tabindex', '0');
      style.cursor = 'pointer';
      style.boxShadow = isPicked ? MARK : '';
    });
  }, [view, section, selection]);

  const canExtend = view && selection && selection.to + 1 < view.paragraphs.length;
  return {
    selection,
    pick(within, paragraph, extend) {
      const other = (extend ? selection?.from : undefined) ?? paragraph;
      select(within, Math.min(other, paragraph), Math.max(other, paragraph));
    },
    extend: canExtend ? () => select(view, selection.from, selection.to + 1) : undefined,
    clear: () => setPicked(undefined),
  };
}
