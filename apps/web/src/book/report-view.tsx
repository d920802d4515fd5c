import type { VNode } from 'preact';
import type { Report } from '../service/types';
import { counted } from '../ui/format';
import { Icon } from '../ui/icon';

const FORMAT_NAMES: Record<string, string> = {
  text: 'plain text',
  markdown: 'Markdown',
  html: 'HTML',
  docx: 'a Word file',
  epub: 'an EPUB',
};

const WARNINGS_IN_VIEW = 4;

export function ReportView({ report }: { report: Report }): VNode {
  const { format, words, chapters, warnings } = report;
  const further = warnings.slice(WARNINGS_IN_VIEW);
  return (
    <div class="report">
      <p>
        {counted(words, 'word')}
        {chapters > 0 && ` in ${counted(chapters, 'chapter')}`}, from{' '}
        {FORMAT_NAMES[format] ?? format}.{' '}
        {warnings.length === 0 ? 'Nothing was left out or repaired.' : 'Please check:'}
      </p>
      <Warnings warnings={warnings.slice(0, WARNINGS_IN_VIEW)} />
      {further.length > 0 && (
        <details>
          <summary>{further.length} more</summary>
          <Warnings warnings={further} />
        </details>
      )}
    </div>
  );
}

function Warnings({ warnings }: Pick<Report, 'warnings'>): VNode {
  return (
    <ul>
      {warnings.map(({ message }) => (
        <li>
          <Icon name="warning" /> <span>{message}</span>
        </li>
      ))}
    </ul>
  );
}
