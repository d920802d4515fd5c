import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { readFontMasks } from '../epub/font-masks';
import type { Publication } from '../epub/publication';
import { Resources } from '../epub/resources';
import { recall, remember } from '../ui/storage';
import { type FrameListener, listenToFrame, openFrame } from './book-frame';
import { BookView, type Position } from './book-view';
import { type Bookmark, destinationOf, editionOf } from './bookmark';
import { START } from './place';

export interface Reading {
  view?: BookView;
  position?: Position;
  error?: Error;
}

interface Options {
  stage: RefObject<HTMLElement | null>;
  book: Publication | undefined;
  /** The name under which the reader's place is kept. A proof's is kept only while it is open. */
  bookmark: string | undefined;
  textScale: number;
  listener: (view: BookView) => FrameListener;
}

/** Opens a book on the stage, keeps it fitted to it, and frees it afterwards. */
export function useBookView({ stage, book, bookmark, textScale, listener }: Options): Reading {
  const [view, setView] = useState<BookView>();
  const [position, setPosition] = useState<Position>();
  const [error, setError] = useState<Error>();
  const last = useRef<Bookmark>(bookmark ? recall(bookmark, START) : START);

  useEffect(() => {
    const element = stage.current;
    if (!book || !element) return;
    let resources: Resources | undefined;
    let resizing: ResizeObserver | undefined;
    const onMove = (now: Position): void => {
      setPosition(now);
      const { section, fraction, progress, opening } = now;
      last.current = { section, fraction, progress, opening, edition: editionOf(book) };
      if (bookmark) remember(bookmark, last.current);
    };
    const open = async (): Promise<void> => {
      resources = new Resources(book, await readFontMasks(book));
      const frame = await openFrame(element);
      const opened = new BookView(book, resources, frame, textScale, onMove);
      listenToFrame(frame.contentDocument!, listener(opened));
      await opened.goToPlace(destinationOf(last.current, book, opened.parser));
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
