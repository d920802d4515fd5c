import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { BookView } from '../reader/book-view';
import { Reader } from '../reader/reader';
import type { Warning } from '../service/types';
import { OutlinePanel, type Revising } from './outline-panel';
import { goToWarning } from './places';
import type { Proof } from './proof';
import { usePicking } from './use-picking';

interface Props extends Revising {
  proof: Proof;
  /** The number of a warning whose place to open at. */
  warning: number | undefined;
  onClose: () => void;
}

/** The book that the form would make, with its outline beside it. */
export function ProofReader({
  proof: { book, report },
  warning,
  onClose,
  ...revising
}: Props): VNode {
  const [{ view, section }, setShown] = useState<{ view?: BookView; section?: number }>({});
  const picking = usePicking(report.format === 'epub' ? undefined : view, section);
  const showWarning = async (shown: Warning | undefined): Promise<void> => {
    const paragraph = view && shown && (await goToWarning(view, report.outline ?? [], shown));
    if (view && paragraph !== undefined) picking.pick(view, paragraph);
  };
  useEffect(() => void showWarning(report.warnings[warning ?? -1]), [view !== undefined]);

  return (
    <Reader
      book={book}
      badge="Preview"
      onClose={onClose}
      onSection={(opened, shown) => setShown({ view: opened, section: shown })}
      onParagraph={
        report.format === 'epub'
          ? undefined
          : (opened, paragraph, extend) =>
              picking.pick(opened, opened.paragraphs.indexOf(paragraph), extend)
      }
    >
      <OutlinePanel
        {...revising}
        report={report}
        view={view}
        picking={picking}
        onWarning={(each) => void showWarning(each)}
      />
    </Reader>
  );
}
