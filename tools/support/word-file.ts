import { zip } from './zip';

const SCHEMAS = 'http://schemas.openxmlformats.org';

export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** `parts` holds the inside of `styles`, `numbering` or `footnotes`. The id of the picture is `image`. */
export function wordFile(body: string, parts: Record<string, string> = {}): Buffer {
  const tie = (type: string, target: string): string =>
    `<Relationship Id="${type}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const ties = (content: string): Buffer =>
    Buffer.from(`<Relationships>${content}</Relationships>`);
  const part = (name: string, content: string): [string, Buffer] => [
    `word/${name}.xml`,
    Buffer.from(
      `<w:${name} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main">${content}</w:${name}>`,
    ),
  ];
  const partTies = Object.keys(parts).map((name) => tie(name, `${name}.xml`));
  return zip(
    new Map([
      ['[Content_Types].xml', Buffer.from('<Types/>')],
      ['_rels/.rels', ties(tie('officeDocument', 'word/document.xml'))],
      ['word/_rels/document.xml.rels', ties(partTies.join('') + tie('image', 'pixel.png'))],
      ['word/pixel.png', PIXEL],
      part('document', `<w:body>${body}</w:body>`),
      ...Object.entries(parts).map(([name, content]) => part(name, content)),
    ]),
  );
}

export function run(text: string, format = ''): string {
  return `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;
}

export function paragraph(runs: string, format = ''): string {
  return `<w:p><w:pPr>${format}</w:pPr>${runs}</w:p>`;
}

export function heading(text: string): string {
  return paragraph(run(text), '<w:pStyle w:val="Heading1"/>');
}

export function noteMark(id: number): string {
  return `<w:r><w:footnoteReference w:id="${id}"/></w:r>`;
}

export function note(id: number, runs: string): string {
  return `<w:footnote w:id="${id}">${paragraph(runs)}</w:footnote>`;
}
