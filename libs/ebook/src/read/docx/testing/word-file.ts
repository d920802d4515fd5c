import { openArchive } from '../../../support/zip/open-archive';
import { zip } from '../../../support/zip/testing/zip';
import type { ReadContext } from '../../../model/reader';
import { sketch } from '../../../testing/sketch';
import { readDocx } from '../read-docx';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const NAMESPACES = Object.entries({
  w: `${SCHEMAS}/wordprocessingml/2006/main`,
  r: `${SCHEMAS}/officeDocument/2006/relationships`,
  dc: 'http://purl.org/dc/elements/1.1/',
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');

export interface WordParts {
  /** The inside of each XML part, by its relationship's type, which is also its id. */
  xml?: Record<string, string>;
  /** By relationship id: an image's bytes, or an external address. */
  targets?: Record<string, Uint8Array | string>;
  properties?: string;
  /** Applied to every XML part. */
  rewrite?: (xml: string) => string;
}

export function wordFile(body: string, parts: WordParts = {}): Buffer {
  const { xml = {}, targets = {}, properties = '', rewrite = (text) => text } = parts;
  const root = (name: string, content: string) =>
    rewrite(`<${name} ${NAMESPACES}>${content}</${name}>`);
  const tie = (id: string, type: string, target: string, mode = 'Internal') =>
    `<Relationship Id="${id}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}" TargetMode="${mode}"/>`;
  const files: Record<string, string | Uint8Array> = {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': root(
      'Relationships',
      tie('a', 'officeDocument', 'word/document.xml') +
        tie('b', 'core-properties', '/docProps/core.xml'),
    ),
    'word/document.xml': root('w:document', `<w:body>${body}</w:body>`),
    'docProps/core.xml': root('coreProperties', properties),
  };
  let ties = '';
  for (const [type, content] of Object.entries(xml)) {
    files[`word/${type}.xml`] = root(`w:${type}`, content);
    ties += tie(type, type, `${type}.xml`);
  }
  for (const [id, target] of Object.entries(targets)) {
    if (typeof target !== 'string') files[`word/media/${id}`] = target;
    ties +=
      typeof target === 'string'
        ? tie(id, 'hyperlink', target, 'External')
        : tie(id, 'image', `media/${id}`);
  }
  return zip({ ...files, 'word/_rels/document.xml.rels': root('Relationships', ties) });
}

export function readWord(body: string, parts?: WordParts, submitted?: ReadContext['submitted']) {
  const bytes = wordFile(body, parts);
  return sketch((context) => readDocx(openArchive(bytes, context.limits), context), submitted);
}

/** An element with only a value, such as `<w:jc w:val="center"/>`. */
export const val = (name: string, value: string | number) => `<w:${name} w:val="${value}"/>`;

export const run = (text: string, format = '') =>
  `<w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

/** Takes plain text, or runs. */
export const p = (content: string, format = '') =>
  `<w:p><w:pPr>${format}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

export const styled = (id: string, content: string) => p(content, val('pStyle', id));

export const style = (id: string, name: string, content = '', type = 'paragraph') =>
  `<w:style w:type="${type}" w:styleId="${id}">${val('name', name)}${content}</w:style>`;

export const fieldMark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

export const fieldStart = (instruction: string) =>
  `${fieldMark('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${fieldMark('separate')}`;

export const field = (instruction: string, result: string) =>
  fieldStart(instruction) + run(result) + fieldMark('end');

export const bookmark = (name: string, content: string) =>
  `<w:bookmarkStart w:id="1" w:name="${name}"/>${content}<w:bookmarkEnd w:id="1"/>`;
