import type { VNode } from 'preact';
import type { Job } from './use-job';

const STEPS = {
  uploading: 'Uploading…',
  queued: 'Accepted, and waiting its turn…',
  converting: 'Making the book…',
};

export function JobProgress({ job: { progress, cancel } }: { job: Job }): VNode {
  const isUploading = progress?.step === 'uploading';
  return (
    <div class="job">
      <p role="status">{progress && STEPS[progress.step]}</p>
      {isUploading && (
        <>
          <span>{Math.round(progress.uploaded * 100)}%</span>
          <button type="button" class="link" onClick={cancel}>
            Cancel
          </button>
          <progress aria-label="Upload" value={progress.uploaded} />
        </>
      )}
      {progress && !isUploading && <div class="working" />}
    </div>
  );
}
