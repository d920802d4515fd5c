import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { bookPath, getCover } from '../service/catalog';
import type { BookName } from '../service/types';

interface Props {
  book: BookName & { version?: number };
  size?: 'thumbnail' | 'full';
}

/** Fetched by script, since an img element cannot send the key. */
export function Cover({ book, size = 'thumbnail' }: Props): VNode {
  const [image, setImage] = useState<Blob | 'none'>();
  useEffect(() => {
    const leaving = new AbortController();
    getCover(`${bookPath(book.bookId)}/cover?size=${size}`, leaving.signal).then(
      setImage,
      () => leaving.signal.aborted || setImage('none'),
    );
    return () => leaving.abort();
  }, [book.bookId, book.version, size]);
  if (image === 'none') return <PlainCover title={book.title} author={book.author} />;
  return <CoverImage image={image} />;
}

export function CoverImage({ image }: { image: Blob | undefined }): VNode {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (!image) return;
    const made = URL.createObjectURL(image);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [image]);
  return <div class="cover">{url ? <img src={url} alt="" /> : <div class="plain-cover" />}</div>;
}

export function PlainCover({ title, author }: { title: string; author: string }): VNode {
  return (
    <div class="cover" aria-hidden="true">
      <div class="plain-cover" dir="auto">
        <strong>{title}</strong>
        <span>{author}</span>
      </div>
    </div>
  );
}
