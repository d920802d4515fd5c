import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { latestStatus } from '../service/publishing';
import { Icon } from '../ui/icon';
import { useLoaded } from '../ui/use-loaded';
import { ReportView } from './report-view';

/** The report of the submission that led here. Its id is in the address, so it survives a reload. */
export function PublishedNotice({ record }: { record: string }): VNode | null {
  const { value: end } = useLoaded(
    () => latestStatus(record, 0, { withoutAsking: true }),
    [record],
  );
  const notice = useRef<HTMLElement>(null);
  useEffect(() => notice.current?.focus(), [end]);
  if (!end?.report) return null;
  return (
    <section class="notice published" aria-labelledby="published" tabIndex={-1} ref={notice}>
      <Icon name="check" />
      <div>
        <h2 id="published">
          {end.version === 1 ? 'Your book' : `Version ${end.version}`} is published
        </h2>
        <ReportView report={end.report} />
      </div>
    </section>
  );
}
