import { posix } from 'node:path';
import { ManuscriptError } from '@app/ebook';
import { SaxesParser } from 'saxes';
import { convertFile, type Sample } from './convert-file';
import { type Files, unzip } from '../support/zip';

export type Verdict =
  | { outcome: 'book'; epub: Uint8Array; uploaded: boolean }
  | { outcome: 'refused' | 'fault'; reason: string };

interface Markup {
  ids: Set<string>;
  references: string[];
}

/** Any manuscript must end as a well-formed book or as a ManuscriptError. */
export async function judge(sample: Sample): Promise<Verdict> {
  try {
    const { epub, report } = await convertFile(sample);
    const uploaded = report.format === 'epub';
    const reason = faultIn(epub, uploaded);
    return reason ? { outcome: 'fault', reason } : { outcome: 'book', epub, uploaded };
  } catch (error) {
    if (error instanceof ManuscriptError) return { outcome: 'refused', reason: error.code };
    return { outcome: 'fault', reason: (error as Error).stack ?? String(error) };
  }
}

/** An uploaded EPUB keeps its own pages, faults and all, so only its package is judged. */
function faultIn(epub: Uint8Array, uploaded: boolean): string | undefined {
  try {
    const files = unzip(epub);
    if ([...files.keys()][0] !== 'mimetype') return 'mimetype is not the first file';
    const judged = [...files].filter(([name]) =>
      (uploaded ? /\.opf$/ : /\.(xhtml|opf|ncx)$/).test(name),
    );
    const pages = new Map(judged.map(([name, bytes]) => [name, readMarkup(name, bytes)]));
    return uploaded ? undefined : brokenReference(pages, files);
  } catch (error) {
    return (error as Error).message;
  }
}

function readMarkup(fileName: string, bytes: Buffer): Markup {
  const markup: Markup = { ids: new Set(), references: [] };
  const parser = new SaxesParser({ fileName });
  parser.on('attribute', ({ name, value }) => {
    if (name === 'href' || name === 'src') markup.references.push(value);
    if (name !== 'id' || !fileName.endsWith('.xhtml')) return;
    if (markup.ids.has(value)) parser.fail(`the id ${value} is used twice`);
    markup.ids.add(value);
  });
  parser.write(new TextDecoder('utf-8', { fatal: true }).decode(bytes)).close();
  return markup;
}

function brokenReference(pages: Map<string, Markup>, files: Files): string | undefined {
  for (const [name, { references }] of pages) {
    for (const reference of references.filter((one) => !/^(https?|mailto|ftp|tel):/i.test(one))) {
      const [path, id] = reference.split('#');
      const target = path ? posix.join(posix.dirname(name), path) : name;
      const found = id ? pages.get(target)?.ids.has(id) : files.has(target);
      if (!found) return `${name} points to ${reference}, which is not in the book`;
    }
  }
  return undefined;
}
