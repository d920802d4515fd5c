import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzip, zip } from '../support/zip';

export interface Manuscript {
  name: string;
  fileName: string;
  /** Each call gives other words throughout, so that no cache can answer. */
  fresh(): Buffer<ArrayBuffer>;
}

export interface ShortBook {
  title: string;
  author: string;
  genre: string;
  text: string;
}

/** The corpus files that the benchmark uses. */
export class Manuscripts {
  constructor(private readonly corpus: string) {}

  novel(copies = 1): Manuscript {
    return this.text('Pride and Prejudice', 'text/pride-and-prejudice.txt', copies);
  }

  longNovel(): Manuscript {
    return this.text('War and Peace', 'text/war-and-peace.txt', 1);
  }

  /** A real file of a third of the size, with its body three times over. */
  wordBook(): Manuscript {
    const files = unzip(readFileSync(join(this.corpus, 'docx/book-ghosting-the-edge.docx')));
    const body = String(files.get('word/document.xml')).replace(
      /(?<=<w:body>).*(?=<w:sectPr)/s,
      (content) => content.repeat(3),
    );
    const fresh = (): Buffer<ArrayBuffer> =>
      Buffer.from(zip(new Map(files).set('word/document.xml', Buffer.from(reworded(body)))));
    return { name: 'A Word book of 100,000 words', fileName: 'book.docx', fresh };
  }

  /** Book descriptions, each published as a short book. Past their number, they come round reworded. */
  shortBooks(count: number): ShortBook[] {
    const lines = readFileSync(join(this.corpus, 'recommendations/books.jsonl'), 'utf8')
      .trim()
      .split('\n');
    return Array.from({ length: count }, (_, index) => {
      const { title, author, genre, text } = JSON.parse(lines[index % lines.length]) as ShortBook;
      return { title, author, genre, text: index < lines.length ? text : reworded(text) };
    });
  }

  private text(name: string, path: string, copies: number): Manuscript {
    const text = readFileSync(join(this.corpus, path), 'utf8').repeat(copies);
    return { name, fileName: basename(path), fresh: () => Buffer.from(reworded(text)) };
  }
}

export function newWord(): string {
  return randomUUID()
    .slice(0, 6)
    .replace(/\d/g, (digit) => 'ghijklmnop'[Number(digit)]);
}

function reworded(text: string): string {
  return text.replaceAll(' with ', ` ${newWord()} `);
}
