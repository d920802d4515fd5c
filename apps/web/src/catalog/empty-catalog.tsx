import type { VNode } from 'preact';
import { JobProgress } from '../publish/job-progress';
import { useJob } from '../publish/use-job';
import { links } from '../routes';
import { newManuscript } from '../service/publishing';
import { useSession } from '../service/session';
import { Heading } from '../ui/heading';
import { Problem } from '../ui/problem';
import { exampleForm } from './example-book';

const STEPS = {
  'Bring a manuscript':
    'Word, ODT, RTF, Markdown, HTML, text, an EPUB or a whole folder. Its chapters are found for you.',
  'Read the preview':
    'Turn its pages here before anyone else can, with a note of all that was changed.',
  'Publish it': 'It joins this catalog as an EPUB for any e-reader. Every version is kept.',
};

export function EmptyCatalog(): VNode {
  const job = useJob();
  const { mayWrite, needsReview } = useSession();
  if (!mayWrite) {
    return (
      <div class="nothing">
        <Heading>No books yet</Heading>
        <p>The catalog is empty.</p>
      </div>
    );
  }
  return (
    <div class="welcome">
      <p class="eyebrow">The catalog is empty</p>
      <Heading>Every shelf begins with one book</Heading>
      <p class="lede">Turn a manuscript into a finished e-book, with a cover and contents.</p>
      <div class="actions">
        <a class="button primary" href={links.publish}>
          Publish your first book
        </a>
        {!needsReview && (
          <button
            class="button"
            onClick={() => job.publish(newManuscript(exampleForm()), 'sample')}
          >
            Try it with a sample
          </button>
        )}
      </div>
      <JobProgress job={job} />
      {job.error && <Problem error={job.error} />}
      <ol class="how">
        {Object.entries(STEPS).map(([title, text]) => (
          <li>
            <h2>{title}</h2>
            <p>{text}</p>
          </li>
        ))}
      </ol>
    </div>
  );
}
