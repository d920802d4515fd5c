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

export function ReportView({
  report: { format, words, chapters, warnings },
}: {
  report: Report;
}): VNode {
  return (
    <div class="report">
      <p>
        {counted(words, 'word')}
        {chapters > 0 && ` in ${counted(chapters, 'chapter')}`}, from{' '}
        {FORMAT_NAMES[format] ?? format}.{' '}
        {warnings.length === 0
          ? 'Nothing was left out or repaired.'
          : `${counted(warnings.length, 'thing')} to check:`}
      </p>
      {warnings.length > 0 && (
        <ul>
          {warnings.map(({ message }) => (
            <li>
              <Icon name="warning" /> <span>{message}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
