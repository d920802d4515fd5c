import type { VNode } from 'preact';
import type { Report, Warning } from '../service/types';
import { counted } from '../ui/format';
import { Icon } from '../ui/icon';

const FORMAT_NAMES: Record<Report['format'], string> = {
  text: 'plain text',
  markdown: 'Markdown',
  html: 'HTML',
  docx: 'a Word file',
  odt: 'an OpenDocument file',
  rtf: 'an RTF file',
  folder: 'a folder',
  epub: 'an EPUB',
};

const WARNINGS_IN_VIEW = 4;

interface Props {
  report: Report;
  /** Leads to a warning's place in the book. */
  onWarning?: (warning: Warning) => void;
}

export function ReportView({ report, onWarning }: Props): VNode {
  const { format, words, chapters, warnings, print } = report;
  const further = warnings.slice(WARNINGS_IN_VIEW);
  return (
    <div class="report">
      <p>
        {counted(words, 'word')}
        {chapters > 0 && ` in ${counted(chapters, 'chapter')}`}, from {FORMAT_NAMES[format]}.{' '}
        {print &&
          `The paperback has ${print.pages} pages and a spine of ${print.spineInches.toFixed(2)} in. `}
        {warnings.length === 0 ? 'Nothing was left out or repaired.' : 'Please check:'}
      </p>
      <WarningList warnings={warnings.slice(0, WARNINGS_IN_VIEW)} onWarning={onWarning} />
      {further.length > 0 && (
        <details>
          <summary>{further.length} more</summary>
          <WarningList warnings={further} onWarning={onWarning} />
        </details>
      )}
    </div>
  );
}

export function WarningList({
  warnings,
  onWarning,
}: Pick<Report, 'warnings'> & Pick<Props, 'onWarning'>): VNode {
  const place = (warning: Warning): VNode | undefined => {
    if (warning.at === undefined) return undefined;
    const where = warning.chapter ? `in ${warning.chapter}` : `at “${warning.at}”`;
    if (!onWarning) return <span class="hint">({where})</span>;
    return (
      <button type="button" class="link" onClick={() => onWarning(warning)}>
        Show it {where}
      </button>
    );
  };
  return (
    <ul>
      {warnings.map((warning) => (
        <li>
          <Icon name="warning" />
          <span>
            {warning.message} {place(warning)}
          </span>
        </li>
      ))}
    </ul>
  );
}
