import type { BookView } from './book-view';

/** The share of the width, at each side, in which a tap turns the page. */
const EDGE = 0.2;

/** Turns to the page that lies on the left (-1) or the right (1), whichever way the book runs. */
export function turnTowards(view: BookView, side: -1 | 1): void {
  void view.turn(view.book.rightToLeft === side < 0 ? 1 : -1);
}

export function turnByTap(view: BookView, across: number): void {
  if (across < EDGE) turnTowards(view, -1);
  else if (across > 1 - EDGE) turnTowards(view, 1);
}

export function turnByKey(view: BookView, event: KeyboardEvent): void {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  const target = event.target as Element;
  if (altKey || ctrlKey || metaKey || target.closest('.contents, .outline, input, select')) return;
  if (key === 'ArrowLeft') turnTowards(view, -1);
  else if (key === 'ArrowRight') turnTowards(view, 1);
  else if (key === 'PageUp') void view.turn(-1);
  else if (key === 'PageDown') void view.turn(1);
  else if (key === ' ' && !target.closest('button')) void view.turn(shiftKey ? -1 : 1);
  else return;
  event.preventDefault();
}
