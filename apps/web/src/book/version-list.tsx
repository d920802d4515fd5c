import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { JobProgress } from '../publish/job-progress';
import { useJob } from '../publish/use-job';
import { links } from '../routes';
import { askForKey } from '../service/api-key';
import { bookPath } from '../service/catalog';
import { restoration } from '../service/publishing';
import { statusOf } from '../service/request';
import { useSession } from '../service/session';
import type { Version } from '../service/types';
import { dateOf } from '../ui/format';
import { Problem } from '../ui/problem';
import type { Pages } from '../ui/use-loaded';
import { DownloadButton } from './download-button';

export function VersionList({
  bookId,
  versions,
}: {
  bookId: string;
  versions: Pages<Version>;
}): VNode | null {
  const job = useJob();
  const { needsReview } = useSession();
  const [downloadError, setDownloadError] = useState<Error>();
  const refusal = statusOf(versions.error);
  if (refusal === 401) {
    return (
      <p class="hint owner-only">
        Is this your book?{' '}
        <button class="link" onClick={() => void askForKey()}>
          Enter your key to manage it
        </button>
      </p>
    );
  }
  if (refusal === 403 || !(versions.value ?? versions.error)) return null;

  const row = ({ version, title, inactive, publishedAt }: Version): VNode => {
    const which = <span class="unseen"> version {version}</span>;
    return (
      <li key={version}>
        <strong>Version {version}</strong>
        <span class="what">
          <bdi>{title}</bdi> {!inactive && <span class="badge">Live</span>}
        </span>
        <span class="hint">{dateOf(publishedAt, 'short')}</span>
        <span class="actions">
          {inactive && !needsReview && (
            <button class="link" onClick={() => job.publish(restoration(bookId, version), version)}>
              Restore{which}
            </button>
          )}
          <a href={links.read(bookId, version)}>Read{which}</a>
          <DownloadButton
            class="link"
            source={`${bookPath(bookId, version)}/epub`}
            onError={setDownloadError}
          >
            Download{which}
          </DownloadButton>
          <DownloadButton
            class="link"
            source={`${bookPath(bookId, version)}/manuscript`}
            onError={setDownloadError}
          >
            Manuscript<span class="unseen"> of</span>
            {which}
          </DownloadButton>
        </span>
      </li>
    );
  };
  const error = job.error ?? downloadError ?? versions.error;
  return (
    <section class="versions" aria-labelledby="versions">
      <h2 id="versions">Versions</h2>
      <ol>{versions.value?.map(row)}</ol>
      <JobProgress job={job} />
      {error && <Problem error={error} />}
      {versions.loadMore && (
        <button class="button more" onClick={versions.loadMore}>
          Show older versions
        </button>
      )}
    </section>
  );
}
