import type { BookDocument } from '../../model/document';
import { DEFAULT_LIMITS } from '../../model/limits';
import type { Correction } from '../../model/outline';
import type { ReadContext } from '../../model/reader';
import { allSections } from '../../model/walk';
import { Warnings } from '../../model/warnings';
import { readManuscript } from '../../read-manuscript';
import { p, run, val, wordFile } from '../../read/docx/testing/word-file';
import { identifyManuscript } from '../../read/identify/identify-manuscript';
import { paragraph } from '../../read/text/testing/manuscripts';
import { blocksText } from '../../model/plain-text';

export const FORMATS = ['text', 'markdown', 'html', 'docx'] as const;
export type Format = (typeof FORMATS)[number];

interface Paragraph {
  text: string;
  level: number;
  looks: string[];
}

/**
 * A draft is a manuscript in short, which can be saved in any format. `|` parts its paragraphs,
 * `@` is three paragraphs of prose, `/` between spaces is a line break and `#` marks a heading.
 * Looks come first, in braces: `{bold center large page italic title gap}`.
 */
function parse(draft: string): Paragraph[] {
  let seed = 0;
  return draft.split('|').flatMap((typed): Paragraph[] => {
    if (/^@+$/.test(typed)) {
      return Array.from({ length: 3 * typed.length }, () => ({
        text: paragraph(seed++),
        level: 0,
        looks: [],
      }));
    }
    const [, looks = '', marks = '', text] =
      /^(?:\{(.*?)\})?(?:(#+) (?=\S))?(.*)$/s.exec(typed) ?? [];
    return [{ text: text.replaceAll(' / ', '\n'), level: marks.length, looks: looks.split(' ') }];
  });
}

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const WRITERS: Record<Format, (paragraphs: Paragraph[]) => string | Uint8Array> = {
  text: (paragraphs) =>
    paragraphs
      .map(
        ({ text, level, looks }) =>
          `${looks.includes('page') ? '\f' : ''}${level ? `${'#'.repeat(level)} ` : ''}${text}`,
      )
      .join('\n\n'),
  markdown: (paragraphs) =>
    paragraphs
      .map(({ text, level, looks }) => {
        const mark = looks.includes('bold') ? '**' : looks.includes('italic') ? '*' : '';
        return level ? `${'#'.repeat(level)} ${text}` : mark + text.replaceAll('\n', '  \n') + mark;
      })
      .join('\n\n'),
  html: (paragraphs) => {
    const css: Record<string, string> = {
      bold: 'font-weight:bold',
      italic: 'font-style:italic',
      center: 'text-align:center',
      large: 'font-size:28pt',
      title: 'font-size:28pt',
      page: 'page-break-before:always',
      gap: 'margin-top:48pt',
    };
    const body = paragraphs.map(({ text, level, looks }) => {
      const name = level ? `h${level}` : 'p';
      const style = looks.map((look) => css[look] ?? '').join(';');
      return `<${name} style="${style}">${escape(text).replaceAll('\n', '<br>') || '&nbsp;'}</${name}>`;
    });
    return `<!DOCTYPE html><html><body>${body.join('\n')}</body></html>`;
  },
  docx: (paragraphs) =>
    wordFile(
      paragraphs
        .map(({ text, level, looks }) => {
          const xmlOf = (choices: Record<string, string>): string =>
            looks.map((look) => choices[look] ?? '').join('');
          const marks = xmlOf({ bold: '<w:b/>', italic: '<w:i/>', large: val('sz', 56) });
          const layout = xmlOf({
            title: val('pStyle', 'Title'),
            page: '<w:pageBreakBefore/>',
            center: val('jc', 'center'),
            gap: '<w:spacing w:before="720"/>',
          });
          const runs = text.split('\n').map((line) => run(escape(line), marks));
          return p(
            runs.join('<w:r><w:br/></w:r>'),
            (level ? val('pStyle', `Heading${level}`) : '') + layout,
          );
        })
        .join(''),
    ),
};

const EXTENSIONS: Record<Format, string> = {
  text: 'txt',
  markdown: 'md',
  html: 'html',
  docx: 'docx',
};

interface Options extends Partial<Pick<ReadContext, 'submitted' | 'sentAsText'>> {
  corrections?: Correction[];
}

export function structure(format: Format, draft: string, options: Options = {}) {
  return structureFile(format, WRITERS[format](parse(draft)), options);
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
  const identified = identifyManuscript(format === 'docx' ? file : { ...file, format }, context);
  if (identified.format === 'epub') throw new Error('A draft is no EPUB.');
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
