import { strFromU8, unzipSync } from 'fflate';
import { convert, DEFAULT_LIMITS } from '../../libs/ebook/src';
import { decodeEntities } from '../corpus/words';

export interface Score {
  /** Quotation marks and apostrophes that are not inside a word. */
  marks: number;
  /** The proofread text round each mark that came out otherwise. */
  wrong: string[];
}

const MARK = /["'“”‘’]/g;
const INSIDE_WORD = /^[\p{L}\p{N}].[\p{L}\p{N}]$/u;

/** Straightens the marks of a proofread HTML book, converts it, and compares the marks one by one. */
export async function scoreBook(proofread: string): Promise<Score> {
  const text = proofread.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
  const { epub } = await convert({
    manuscript: { kind: 'text', format: 'html', text },
    metadata: { title: 'Sample', author: 'Unknown' },
    identifier: 'urn:uuid:00000000-0000-4000-8000-000000000000',
    modifiedAt: new Date(),
    limits: DEFAULT_LIMITS,
  });
  return compareMarks(bodyText(proofread), bookText(epub));
}

function compareMarks(proofread: string, converted: string): Score {
  const expected = [...proofread.matchAll(MARK)];
  const found = converted.match(MARK) ?? [];
  if (found.length !== expected.length) {
    throw new Error(`The book has ${found.length} marks, and its manuscript ${expected.length}.`);
  }
  const score: Score = { marks: 0, wrong: [] };
  expected.forEach(({ 0: mark, index }, at) => {
    if (INSIDE_WORD.test(proofread.slice(index - 1, index + 2))) return;
    score.marks++;
    if (mark === found[at]) return;
    const before = proofread.slice(Math.max(index - 40, 0), index);
    const after = proofread.slice(index + 1, index + 41);
    score.wrong.push(`${before}[${mark}]${after}`.replaceAll('\n', '¶'));
  });
  return score;
}

/** The pages made from the manuscript, whose names are numbered, in reading order. */
function bookText(epub: Uint8Array): string {
  const files = unzipSync(epub);
  const spine = strFromU8(files['EPUB/package.opf']).matchAll(/idref="([\w-]+-\d+)"/g);
  return [...spine].map(([, id]) => bodyText(strFromU8(files[`EPUB/${id}.xhtml`]))).join('\n');
}

function bodyText(markup: string): string {
  return decodeEntities(markup.slice(Math.max(markup.indexOf('<body'), 0)).replace(/<[^>]*>/g, ''));
}
