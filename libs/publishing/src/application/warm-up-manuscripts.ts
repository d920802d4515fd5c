import { ZipWriter } from '@app/ebook';

const SCENES_PER_CHAPTER = 20;
const SCENE = `The ferry was late again, and those who waited on the quay had long since
run out of things to say about it. Mrs. Holt counted her parcels; her son
counted the gulls--and came to a _different_ number every time he tried.

"Won't it come at all?" he asked.

“It always has,” she said, “though I grant you that it has never hurried,
and I do not suppose that it means to begin on our account.”

`;

/** Patterns are compiled when first used, once for Latin-1 text and once for any other. */
const LESS_USUAL = [
  'Tides (see www.example.org) -- and fares... are posted at https://example.org/ferry.',
  '‘The purser’s notice’—so it’s called—is at https://example.org, or ask purser@example.org…',
  'Twenty Minutes Late',
  'Forty’s Enough',
  '1. The First Crossing',
  'IV. THE CAPTAIN’S TABLE',
  "'Tis said that they'd 'borrowed' the boat in '98.",
  '* * *',
];

/** An indent of an odd number of spaces is the first fraction in a field that held whole numbers. */
const LAID_OUT = `   The tide comes in, the tide goes out,
     The gulls are _all_ ashore;
   And what the purser is about
     He never said before.

     "Dear Madam, we regret the delay to your crossing, and to the crossing
     of your parcels, and we remain, as ever, your obedient servants."

                                                      THE PURSER.

[Illustration: The quay]`;

const OPENING = `THE LATE FERRY

by Nobody


Copyright © 1998 Nobody. All rights reserved.


For those who wait.


CONTENTS

 Chapter 1
 Chapter 2
 Chapter 3
`;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const FONT =
  '<w:rFonts w:ascii="Georgia" w:hAnsi="Georgia"/><w:sz w:val="24"/><w:lang w:val="en-GB"/>';
const BODY_FORMAT = `<w:spacing w:after="0" w:line="480"/><w:ind w:firstLine="720"/><w:rPr>${FONT}</w:rPr>`;
const SUBHEADINGS = [
  'Fares',
  'A',
  'Step 2',
  'The Purser’s Desk',
  'Two Ways Home',
  'Parcels (Large)',
];
const LESS_USUAL_FORMATS = [
  '<w:ind w:left="567" w:hanging="283"/><w:spacing w:before="90" w:after="90"/>',
  '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr><w:contextualSpacing/>',
  '<w:pStyle w:val="Quote"/>',
  '<w:pBdr><w:bottom w:val="single"/></w:pBdr><w:jc w:val="center"/>',
];
const NUMBERING =
  '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/></w:lvl></w:abstractNum>' +
  '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';
const STYLES =
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>' +
  '<w:style w:type="paragraph" w:styleId="Quote"><w:name w:val="Quote"/><w:pPr><w:spacing w:before="50"/><w:ind w:left="500"/></w:pPr></w:style>' +
  '<w:style w:type="paragraph" w:styleId="Heading3"><w:name w:val="heading 3"/><w:rPr><w:b/><w:sz w:val="27"/></w:rPr></w:style>' +
  '<w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/></w:style>' +
  '<w:style w:type="paragraph" w:styleId="Heading2"><w:name w:val="heading 2"/><w:basedOn w:val="Normal"/></w:style>';

export function sampleText(chapters: number): Uint8Array {
  const half = SCENE.repeat(SCENES_PER_CHAPTER / 2);
  const chapter = `${half}${[...LESS_USUAL, LAID_OUT].join('\n\n')}\n\n${half}`;
  const text = OPENING + eachChapter(chapters, (title) => `\n\n${title}\n\n\n${chapter}`);
  return Buffer.from(text.replaceAll('\n', '\r\n'));
}

/** The same book, marked up about as heavily as Word does it. */
export async function sampleWordFile(chapters: number): Promise<Uint8Array> {
  const scene = SCENE.trim()
    .split('\n\n')
    .map((text) => wordParagraph(text, BODY_FORMAT))
    .join('');
  const body = eachChapter(
    chapters,
    (title) =>
      wordParagraph(title, '<w:pStyle w:val="Heading1"/><w:jc w:val="center"/>') +
      scene.repeat(SCENES_PER_CHAPTER) +
      lessUsualMarkup(scene),
  );
  const parts = {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relationships({ officeDocument: 'word/document.xml' }),
    'word/_rels/document.xml.rels': relationships({
      styles: 'styles.xml',
      numbering: 'numbering.xml',
    }),
    'word/numbering.xml': wordPart('numbering', NUMBERING),
    'word/styles.xml': wordPart('styles', STYLES),
    'word/document.xml': wordPart('document', `<w:body>${body}</w:body>`),
  };
  const zip = new ZipWriter(new Date(0), { epub: false });
  for (const [name, content] of Object.entries(parts)) await zip.deflate(name, content);
  return zip.finish();
}

/** Compiled code is thrown away when it meets a kind of paragraph that it has not seen. */
function lessUsualMarkup(scene: string): string {
  const cell = `<w:tc>${wordParagraph('Fare', '<w:jc w:val="right"/>')}</w:tc>`;
  const link =
    '<w:p><w:bookmarkStart w:id="1" w:name="quay"/><w:bookmarkEnd w:id="1"/>' +
    '<w:hyperlink w:anchor="quay"><w:r><w:rPr><w:b/></w:rPr><w:t>Quay &amp; pier</w:t></w:r></w:hyperlink>' +
    '<w:r><w:tab/><w:t>No. 2</w:t><w:br/><w:t>is closed.</w:t></w:r></w:p><w:p/>';
  return [
    ...LESS_USUAL.map((text) => wordParagraph(text, '')),
    ...LESS_USUAL.slice(2, 6).map(
      (title) => wordParagraph(title, '<w:pStyle w:val="Heading2"/>') + scene,
    ),
    ...SUBHEADINGS.map(
      (title) =>
        wordParagraph(title, '<w:pStyle w:val="Heading3"/>') +
        wordParagraph(`${title}: see above.`, ''),
    ),
    link,
    ...LESS_USUAL_FORMATS.map((format) => wordParagraph('_Fares_ are posted.', format) + scene),
    '<w:p><w:r><w:rPr><w:sz w:val="21"/><w:szCs w:val="21"/><w:lang w:val="fr-FR"/></w:rPr>' +
      '<w:t>Bon voyage</w:t></w:r><w:r><w:br w:type="page"/></w:r></w:p>',
    `<w:tbl>${`<w:tr>${cell}${cell}</w:tr>`.repeat(2)}</w:tbl>`,
  ].join('');
}

function eachChapter(chapters: number, write: (title: string) => string): string {
  return Array.from({ length: chapters }, (_, index) => write(`Chapter ${index + 1}`)).join('');
}

/** Each line is a run, and what lies between underscores is a run in italics. */
function wordParagraph(text: string, format: string): string {
  const runs = text.split('_').flatMap((span, index) =>
    span.split(/(?<=\n)/).map((line) => {
      const properties = `<w:rPr>${FONT}${index % 2 ? '<w:i/>' : ''}</w:rPr>`;
      return `<w:r w:rsidR="00A1">${properties}<w:t xml:space="preserve">${line.replace('\n', ' ')}</w:t></w:r>`;
    }),
  );
  return `<w:p w:rsidR="00A1"><w:pPr>${format}</w:pPr>${runs.join('<w:proofErr w:type="gramEnd"/>')}</w:p>`;
}

function wordPart(name: string, content: string): string {
  return `<w:${name} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main">${content}</w:${name}>`;
}

function relationships(targets: Record<string, string>): string {
  const elements = Object.entries(targets).map(([type, target]) => {
    const uri = `${SCHEMAS}/officeDocument/2006/relationships/${type}`;
    return `<Relationship Id="${type}" Type="${uri}" Target="${target}"/>`;
  });
  return `<Relationships>${elements.join('')}</Relationships>`;
}
