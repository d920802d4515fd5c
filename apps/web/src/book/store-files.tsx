import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { links } from '../routes';
import { bookPath, getFile } from '../service/catalog';
import type { Book } from '../service/types';
import { Icon } from '../ui/icon';
import { Problem } from '../ui/problem';
import { zipFiles } from '../ui/zip-files';
import { DownloadButton } from './download-button';

const EBOOK = [
  { label: 'Ebook', path: 'epub', name: 'ebook.epub' },
  { label: 'Ebook cover', path: 'cover?size=store', name: 'ebook-cover.jpg' },
];
const PAPERBACK = [
  { label: 'Paperback interior', path: 'print/interior.pdf', name: 'paperback-interior.pdf' },
  { label: 'Paperback cover', path: 'print/cover.pdf', name: 'paperback-cover.pdf' },
];

/** What a store's upload form asks for. */
export function StoreFiles({ book: { bookId, title, hasPaperback } }: { book: Book }): VNode {
  const [error, setError] = useState<Error>();
  const files = [...EBOOK, ...(hasPaperback ? PAPERBACK : [])];
  const fetchOne = ({ path, name }: (typeof files)[number]): Promise<File> =>
    getFile(`${bookPath(bookId)}/${path}`, name);
  const fetchAll = async (): Promise<File> =>
    zipFiles(
      `${title}.zip`,
      await Promise.all(
        files.map(async (file): Promise<[string, File]> => [file.name, await fetchOne(file)]),
      ),
    );
  return (
    <section aria-labelledby="store-files">
      <h2 id="store-files">For the stores</h2>
      <div class="actions store-files">
        <DownloadButton class="button" source={fetchAll} onError={setError}>
          <Icon name="download" /> Download all
        </DownloadButton>
        {files.map((file) => (
          <DownloadButton class="link" source={() => fetchOne(file)} onError={setError}>
            {file.label}
          </DownloadButton>
        ))}
        {hasPaperback && <a href={links.paperback(bookId)}>See the paperback</a>}
      </div>
      {error && <Problem error={error} />}
    </section>
  );
}
