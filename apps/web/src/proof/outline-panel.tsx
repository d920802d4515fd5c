import type { VNode } from 'preact';
import { WarningList } from '../book/report-view';
import type { FormValues } from '../publish/form-values';
import { ThemeSelect } from '../publish/theme-picker';
import type { BookView } from '../reader/book-view';
import type { Correction, Report, Warning } from '../service/types';
import { Problem } from '../ui/problem';
import { CorrectionList } from './correction-list';
import { withCorrection } from './corrections';
import { OutlineList } from './outline-list';
import { ParagraphTools } from './paragraph-tools';
import { goToEntry } from './places';
import type { Picking } from './use-picking';

export interface Revising {
  values: FormValues;
  isBusy: boolean;
  error: Error | undefined;
  /** Changes the form, and makes the book again. */
  onRevise: (change: FormValues) => void;
}

interface Props extends Revising {
  report: Report;
  view: BookView | undefined;
  picking: Picking;
  onWarning: (warning: Warning) => void;
}

export function OutlinePanel({ report, view, picking, values, onRevise, ...props }: Props): VNode {
  const { outline = [], warnings } = report;
  const { corrections = [] } = values;
  const canCorrect = report.format !== 'epub';
  const correct = (correction: Correction): void => {
    picking.clear();
    onRevise({ corrections: withCorrection(corrections, correction) });
  };
  return (
    <section class="outline" aria-label="Outline" aria-busy={props.isBusy}>
      <p class="hint" role="status">
        {props.isBusy
          ? 'Making the book again…'
          : canCorrect && 'Choose a paragraph in the book to say what it is.'}
      </p>
      {props.error && <Problem error={props.error} />}
      {picking.selection && (
        <ParagraphTools
          selection={picking.selection}
          onExtend={picking.extend}
          onCorrect={correct}
          onClose={picking.clear}
        />
      )}
      {canCorrect && <ThemeSelect theme={values.theme} onChange={(theme) => onRevise({ theme })} />}
      {warnings.length > 0 && (
        <details class="report" open>
          <summary>To check ({warnings.length})</summary>
          <WarningList warnings={warnings} onWarning={props.onWarning} />
        </details>
      )}
      <h2 class="eyebrow">Outline</h2>
      <OutlineList
        outline={outline}
        corrections={corrections}
        onOpen={(entry) => view && void goToEntry(view, outline, entry)}
        onCorrect={canCorrect ? correct : undefined}
      />
      {corrections.length > 0 && (
        <>
          <h2 class="eyebrow">Your corrections</h2>
          <CorrectionList
            corrections={corrections}
            onChange={(left) => onRevise({ corrections: left })}
          />
        </>
      )}
    </section>
  );
}
