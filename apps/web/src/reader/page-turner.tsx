import type { VNode } from 'preact';
import { IconButton } from '../ui/icon';
import type { BookView, Position } from './book-view';
import { placeAt } from './place';

/** The foot of the reader: back, how far in, and onward. It runs the way that the book does. */
export function PageTurner({ view, position }: { view: BookView; position: Position }): VNode {
  const { rightToLeft } = view.book;
  const percent = Math.round(position.progress * 100);
  return (
    <div class="page-turner" dir={rightToLeft ? 'rtl' : 'ltr'}>
      <IconButton
        icon={rightToLeft ? 'right' : 'left'}
        label="Previous page"
        unavailable={position.atStart}
        onClick={() => void view.turn(-1)}
      />
      <div class="whereabouts">
        <input
          type="range"
          aria-label="Place in the book"
          aria-valuetext={`${percent}%`}
          value={percent}
          onChange={({ currentTarget }) =>
            void view.goToPlace(placeAt(view.book, currentTarget.valueAsNumber / 100))
          }
        />
        <p>
          <span dir="auto" role="status">
            {position.chapter?.label}
          </span>
          <span dir="ltr">{percent}%</span>
        </p>
      </div>
      <IconButton
        icon={rightToLeft ? 'left' : 'right'}
        label="Next page"
        unavailable={position.atEnd}
        onClick={() => void view.turn(1)}
      />
    </div>
  );
}
