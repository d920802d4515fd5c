import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { readFontMasks } from '../epub/font-masks';
import type { Publication } from '../epub/publication';
import { Resources } from '../epub/resources';
import { recall, remember } from '../ui/memory';
import { type FrameListener, listenToFrame, openFrame } from './book-frame';
import { BookView, type Position } from './book-view';
import { START } from './place';

export interface Reading {
  view?: BookView;
  position?: Position;
  error?: Error;
}

interface Options {
  stage: RefObject<HTMLElement | null>;
  book: Publication | undefined;
  /** The name under which the reader's place is kept. A proof has none. */
  bookmark: string | undefined;
  textScale: number;
  listener: (view: BookView) => FrameListener;
}

/** Opens a book on the stage, keeps it fitted to it, and frees it afterwards. */
export function useBookView({ stage, book, bookmark, textScale, listener }: Options): Reading {
  const [view, setView] = useState<BookView>();
  const [position, setPosition] = useState<Position>();
  const [error, setError] = useState<Error>();

  useEffect(() => {
    const element = stage.current;
    if (!book || !element) return;
    let resources: Resources | undefined;
    let resizing: ResizeObserver | undefined;
    const onMove = (now: Position): void => {
      setPosition(now);
      if (bookmark) remember(bookmark, { section: now.section, fraction: now.fraction });
    };
    const open = async (): Promise<void> => {
      resources = new Resources(book, await readFontMasks(book));
      const frame = await openFrame(element);
      const opened = new BookView(book, resources, frame, textScale, onMove);
      listenToFrame(frame.contentDocument!, listener(opened));
      const place = bookmark ? recall(bookmark, START) : START;
      await opened.goToPlace(book.sections[place.section] ? place : START);
      resizing = new ResizeObserver(() => void opened.reflow());
      resizing.observe(element);
      setView(opened);
    };
    open().catch(setError);
    return () => {
      resizing?.disconnect();
      element.replaceChildren();
      resources?.release();
    };
  }, [book]);

  useEffect(() => void view?.reflow(textScale), [view, textScale]);
  return { view, position, error };
}
