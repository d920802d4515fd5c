import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Job } from './use-job';

const STEPS = {
  uploading: 'Uploading…',
  queued: 'Accepted, and waiting its turn…',
  converting: 'Making the book…',
};

export function JobProgress({ job: { progress, cancel } }: { job: Job }): VNode {
  const isUploading = progress?.step === 'uploading';
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (progress) box.current?.scrollIntoView({ block: 'nearest' });
  }, [!progress]);
  return (
    <div class="job" ref={box}>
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
