import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Target } from '../epub/paths';
import type { Publication } from '../epub/publication';
import { Dialog } from '../ui/dialog';
import { IconButton } from '../ui/icon';
import { recall, remember } from '../ui/storage';
import { Problem } from '../ui/problem';
import type { FrameListener } from './book-frame';
import type { BookView } from './book-view';
import { ContentsPanel } from './contents-panel';
import { turnByKey, turnByTap, turnTowards } from './keys';
import { PARAGRAPHS } from './paragraphs';
import { PageTurner } from './page-turner';
import { useBookView } from './use-book-view';
import { useLinks } from './use-links';

const TEXT_SCALES = [0.8, 0.9, 1, 1.15, 1.3, 1.5, 1.75];

interface Props {
  /** Absent while it is on its way. */
  book: Publication | undefined;
  error?: Error;
  /** Marks a book that is not the live one, such as "Preview". */
  badge?: string;
  bookmark?: string;
  /** Tools that stand beside the pages. */
  children?: VNode;
  onSection?: (view: BookView, section: number) => void;
  /** Takes a tap on, or Enter in, a paragraph. With Shift, it extends the last one. */
  onParagraph?: (view: BookView, paragraph: Element, extend: boolean) => void;
  onClose: () => void;
}

export function Reader({
  book,
  error,
  badge,
  bookmark,
  children,
  onClose,
  ...props
}: Props): VNode {
  const stage = useRef<HTMLDivElement>(null);
  const [showsContents, setShowsContents] = useState(false);
  const [size, setSize] = useState(() => recall('text-size', TEXT_SCALES.indexOf(1)));
  const links = useLinks();

  const closeContents = (): void => {
    setShowsContents(false);
    stage.current?.focus();
  };
  // Escape closes the innermost thing. The frame's listener outlives this render, hence the ref.
  const escape = useRef(onClose);
  escape.current = showsContents ? closeContents : (links.closeNote ?? onClose);
  const onParagraph = useRef(props.onParagraph);
  onParagraph.current = props.onParagraph;
  const pick = (opened: BookView, target: Element, extend: boolean): boolean => {
    const paragraph = onParagraph.current && target.closest(PARAGRAPHS);
    if (paragraph) onParagraph.current?.(opened, paragraph, extend);
    return Boolean(paragraph);
  };
  const onKey = (opened: BookView | undefined, event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return opened && turnByKey(opened, event);
    event.preventDefault();
    escape.current();
  };
  const listener = (opened: BookView): FrameListener => ({
    onLink: (link) => links.follow(opened, link),
    onKey(event) {
      const target = event.target as Element;
      if (event.key === 'Enter' && !target.closest('a')) pick(opened, target, event.shiftKey);
      else onKey(opened, event);
    },
    onTap(target, across, { shiftKey }) {
      const isSelecting = target.ownerDocument.getSelection()?.isCollapsed === false;
      if (!pick(opened, target, shiftKey) && !isSelecting) turnByTap(opened, across);
    },
    onFocus: (element) => opened.reveal(element),
    onSwipe: (side) => turnTowards(opened, side),
  });

  const textScale = TEXT_SCALES[size] ?? 1;
  const { view, position, ...reading } = useBookView({
    stage,
    book,
    bookmark,
    textScale,
    listener,
  });
  const problem = error ?? reading.error;
  useEffect(() => links.closeNote?.(), [position?.section, position?.fraction]);
  useEffect(() => view && props.onSection?.(view, view.place.section), [view, position?.section]);

  const sizeButton = (icon: 'smaller' | 'larger', label: string, to: number): VNode => (
    <IconButton
      icon={icon}
      label={label}
      unavailable={!TEXT_SCALES[to]}
      onClick={() => {
        setSize(to);
        remember('text-size', to);
      }}
    />
  );
  const choose = (target: Target): void => {
    void view?.goToTarget(target);
    closeContents();
  };

  return (
    <Dialog class="reader" label="Reader" onClose={onClose} onKeyDown={(key) => onKey(view, key)}>
      <div class="reader-bar">
        <IconButton
          icon="contents"
          label="Contents"
          expanded={showsContents}
          unavailable={!view}
          onClick={() => setShowsContents(!showsContents)}
        />
        <h1>
          {badge && <span class="badge">{badge}</span>} <bdi>{book?.title ?? 'Reader'}</bdi>
        </h1>
        {sizeButton('smaller', 'Smaller text', size - 1)}
        {sizeButton('larger', 'Larger text', size + 1)}
        <IconButton icon="close" label="Close the book" onClick={onClose} />
      </div>
      <div class="reader-body">
        {view && showsContents && (
          <>
            <ContentsPanel entries={view.contents} current={position?.chapter} onChoose={choose} />
            <div class="scrim" onClick={closeContents} />
          </>
        )}
        <div
          class="stage"
          ref={stage}
          tabIndex={-1}
          autofocus
          onClick={({ offsetX, currentTarget }) =>
            view && turnByTap(view, Math.round(offsetX / currentTarget.clientWidth))
          }
        />
        {view ? (
          links.overlay(view)
        ) : (
          <div class="reader-waiting">
            {problem ? <Problem error={problem} /> : <p role="status">Opening the book…</p>}
          </div>
        )}
      </div>
      {view && position && <PageTurner view={view} position={position} />}
      {children}
    </Dialog>
  );
}
