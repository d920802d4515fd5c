import type { BookDocument } from '../../model/document';
import { DEFAULT_LIMITS } from '../../model/limits';
import type { Correction } from '../../model/outline';
import { blocksText } from '../../model/plain-text';
import type { ReadContext } from '../../model/reader';
import { allSections } from '../../model/walk';
import { Warnings } from '../../model/warnings';
import { readManuscript } from '../../read-manuscript';
import { identifyManuscript } from '../../read/identify/identify-manuscript';
import { paragraph } from '../../read/text/testing/manuscripts';
import { type Format, type Paragraph, WRITERS } from './file-writers';

export type { Format };

/** One of each kind. OpenDocument and RTF express what Word does. */
export const FORMATS = ['text', 'markdown', 'html', 'docx'] as const;

/**
 * Reads the shorthand for a manuscript that can be saved in any format. `|` parts its paragraphs,
 * `@` is three paragraphs of prose, `/` between spaces is a line break and `#` marks a heading
 * (`\#` is the character itself).
 * Looks come first, in braces: `{bold center large page italic title gap}`.
 */
function parse(shorthand: string): Paragraph[] {
  let seed = 0;
  return shorthand.split('|').flatMap((typed): Paragraph[] => {
    if (/^@+$/.test(typed)) {
      return Array.from({ length: 3 * typed.length }, () => ({
        text: paragraph(seed++),
        level: 0,
        looks: [],
      }));
    }
    const [, looks = '', marks = '', text] =
      /^(?:\{(.*?)\})?(?:(#+) (?=\S))?(.*)$/s.exec(typed) ?? [];
    return [
      {
        text: text.replaceAll(' / ', '\n').replace(/^\\#/, '#'),
        level: marks.length,
        looks: looks.split(' '),
      },
    ];
  });
}

const EXTENSIONS: Record<Format, string> = {
  text: 'txt',
  markdown: 'md',
  html: 'html',
  docx: 'docx',
  odt: 'odt',
  rtf: 'rtf',
};

interface Options extends Partial<Pick<ReadContext, 'submitted' | 'sentAsText'>> {
  corrections?: Correction[];
}

export function structure(format: Format, shorthand: string, options: Options = {}) {
  return structureFile(format, WRITERS[format](parse(shorthand)), options);
}

/** Takes a file through the first two stages, and describes the book in short. */
export function structureFile(
  format: Format,
  content: string | Uint8Array,
  { corrections, ...options }: Options = {},
) {
  const context = { limits: DEFAULT_LIMITS, warnings: new Warnings(), submitted: {}, ...options };
  const file = {
    kind: 'file',
    bytes: Buffer.from(content),
    fileName: `book.${EXTENSIONS[format]}`,
  } as const;
  const isStated = format === 'text' || format === 'markdown' || format === 'html';
  const identified = identifyManuscript(isStated ? { ...file, format } : file, context);
  if (identified.format === 'epub') throw new Error('The manuscript was taken for an EPUB.');
  const book = readManuscript(identified, context, corrections);
  const blocks = [...allSections(book.document.sections)].flatMap((section) => section.blocks);
  return {
    ...book,
    blocks,
    metadata: book.document.metadata,
    warnings: context.warnings.list(),
    /** Such as `<dedication>, Part One [Chapter 1, Chapter 2], <Afterword>`. */
    contents: contentsOf(book.document.sections),
    sceneBreaks: blocks.filter(({ kind }) => kind === 'sceneBreak').length,
    stanzas: blocks.flatMap((block) =>
      block.kind === 'verse' ? blocksText([block]).replaceAll('\n', ' / ') : [],
    ),
  };
}

function contentsOf(sections: BookDocument['sections']): string {
  const names = sections.map(({ role, kind, label, title, place, children }) => {
    const name = label || title ? place?.chapter : (kind ?? '…');
    if (role.endsWith('matter')) return `<${name}>`;
    return children.length > 0 ? `${name} [${contentsOf(children)}]` : name;
  });
  return names.join(', ');
}

/** The formats that have type sizes, centring and page breaks. */
export const LAID_OUT = ['html', 'docx'] as const;
