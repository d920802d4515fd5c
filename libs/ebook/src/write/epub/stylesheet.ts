import { isRightToLeft } from '../../support/language/direction';
import { MAX_VERSE_INDENT } from './block-markup';
import type { BlockCounts } from './render-context';

/** Grey reads on white, sepia and black alike. */
const RULE = '1px solid #888';
const TINT = 'rgba(128, 128, 128, 0.12)';

/** Code blocks to a paragraph. A novel with a table or two in fixed width stays below it. */
const TECHNICAL_SHARE = 1 / 25;

const IDEOGRAPHIC = /^(zh|ja|yue|lzh)\b/;
/** Spaced or slanted letters look wrong in scripts that join their letters or have no italics. */
const UPRIGHT = /^(zh|ja|ko|yue|lzh|hi|mr|ne|sa|bn|ta|te|kn|ml|gu|pa|th|lo|km|my)\b/;

/**
 * Leaves the body's font, size, colour and line spacing to the reader, and relies only on the
 * CSS 2 that every Kindle knows.
 */
export function stylesheet(language: string, counts: BlockCounts): string {
  const rightToLeft = isRightToLeft(language);
  const start = rightToLeft ? 'right' : 'left';
  return [
    prose(start),
    headings(start),
    verseAndDrama(start),
    displayedMatter(start),
    notes(start),
    frontPages(start),
    rightToLeft || UPRIGHT.test(language) ? '' : CASED_SCRIPTS,
    IDEOGRAPHIC.test(language) ? ideographic(language) : '',
    counts.code > counts.paragraph * TECHNICAL_SHARE ? TECHNICAL : '',
  ].join('');
}

const prose = (start: string): string => `body { overflow-wrap: break-word; widows: 2; orphans: 2; }
p { margin: 0; text-indent: 0; -webkit-hyphens: auto; hyphens: auto; }
p + p { text-indent: 1.3em; }
p.center, p.right { margin: 0.7em 0; text-indent: 0; }
p.left { text-indent: 0; }
td p.center, td p.right, th p.center, th p.right { margin: 0; }
p.center + p, p.right + p { text-indent: 0; }
.left { text-align: left; }
.center { text-align: center; }
.right { text-align: right; }
a { color: inherit; }
.ornament { margin: 1.4em 0; text-align: center; }
p.attribution { text-align: right; }
.small-caps { font-variant: small-caps; }
sup, sub { font-size: 0.72em; line-height: 0; }
hr { width: 16%; margin: 1.6em 42%; border: 0; border-top: ${RULE}; }
blockquote { margin: 1em 1.6em; }
ul, ol { margin: 0.8em 0; padding: 0; padding-${start}: 2em; }
li { margin: 0.25em 0; }
li ul, li ol { margin: 0.25em 0; }
li p + p, td p + p, dd p + p { margin-top: 0.4em; text-indent: 0; }
ul.unmarked, li.continued { list-style-type: none; }
`;

const headings = (
  start: string,
): string => `h1, h2, h3, h4, h5, h6 { font-weight: normal; line-height: 1.25; page-break-after: avoid; page-break-inside: avoid; -webkit-hyphens: none; hyphens: none; }
.opening { margin: 0 5% 1.5em; padding-top: 2.4em; font-size: 1.45em; text-align: center; }
.opening .label { display: block; margin-bottom: 0.9em; font-size: 0.62em; }
.part .opening { padding-top: 4em; font-size: 1.8em; }
.subheading { margin: 1.7em 0 0.6em; font-size: 1em; font-weight: bold; text-align: ${start}; }
h2.subheading { font-size: 1.2em; }
h3.subheading { font-size: 1.08em; }
`;

const verseAndDrama = (start: string): string => {
  const indents = Array.from(
    { length: MAX_VERSE_INDENT },
    (_, at) => `.verse p.indent-${at + 1} { margin-${start}: ${at + 1}em; }\n`,
  );
  return `.verse { margin: 1em 0; margin-${start}: 1.3em; }
.verse p { padding-${start}: 2em; text-indent: -2em; text-align: ${start}; -webkit-hyphens: none; hyphens: none; }
${indents.join('')}.verse a { text-decoration: none; }
p.speech { margin-top: 0.5em; padding-${start}: 1.3em; text-indent: -1.3em; }
p.speech + p { margin-top: 0.5em; }
.speaker { font-size: 0.85em; font-weight: bold; }
`;
};

/** Images stand on white, so that a black drawing with no background survives a dark page. */
const displayedMatter = (start: string): string => `img { max-width: 100%; background-color: #fff; }
figure { margin: 1.3em 0; text-align: center; page-break-inside: avoid; }
figure img { max-height: 92vh; object-fit: contain; }
figcaption, caption { margin: 0.5em 0; font-size: 0.88em; text-align: center; }
.missing-image { font-size: 0.9em; }
code { font-family: monospace; font-size: 0.88em; -webkit-hyphens: none; hyphens: none; }
pre { margin: 1em 0; padding: 0.6em 0.8em; background-color: ${TINT}; line-height: 1.35; text-align: left; white-space: pre-wrap; tab-size: 4; }
pre code { font-size: 0.82em; }
table { max-width: 100%; margin: 1.2em auto; border-collapse: collapse; border-top: ${RULE}; border-bottom: ${RULE}; font-size: 0.9em; }
th, td { padding: 0.3em 0.6em; border-bottom: 1px solid rgba(128, 128, 128, 0.3); text-align: ${start}; vertical-align: top; }
thead th { border-bottom: ${RULE}; }
dt { margin-top: 0.7em; font-weight: bold; page-break-after: avoid; }
dd { margin: 0; margin-${start}: 1.6em; }
.sidebar { display: block; margin: 1.2em 0; padding: 0.7em 1em; border: ${RULE}; font-size: 0.95em; }
`;

const notes = (start: string): string => `a.noteref, a.backlink { text-decoration: none; }
.notes { margin-top: 2em; padding-top: 0.5em; border-top: ${RULE}; font-size: 0.88em; }
.note { margin: 0.5em 0; text-align: ${start}; }
`;

const frontPages = (start: string): string => `.cover { text-align: center; }
.cover img { max-height: 98vh; background-color: transparent; }
.title-page { padding-top: 22%; }
.title-page h1, .title-page p { margin: 0 5%; text-align: center; text-indent: 0; -webkit-hyphens: none; hyphens: none; }
.title-page h1 { font-size: 2.1em; line-height: 1.15; }
.title-page p.series { margin-bottom: 2.5em; font-size: 0.85em; }
.title-page p.subtitle { margin-top: 0.8em; font-size: 1.15em; }
.title-page hr { margin-top: 2em; margin-bottom: 2em; }
.title-page p.author { font-size: 1.25em; }
.title-page p.publisher { margin-top: 6em; font-size: 0.85em; }
.copyright-page { padding-top: 30%; font-size: 0.85em; }
.copyright-page p { margin: 0.8em 8%; text-align: center; text-indent: 0; }
.contents ol { margin: 0; padding: 0; list-style-type: none; }
.contents ol ol { margin-bottom: 0.9em; padding-${start}: 0.3em; }
.contents li { margin: 0.45em 0; padding-${start}: 1.2em; text-align: ${start}; text-indent: -1.2em; }
.contents a { text-decoration: none; }
.landmarks, .page-list { display: none; }
`;

const CASED_SCRIPTS = `.opening { letter-spacing: 0.03em; }
.opening .label, .series, .publisher { letter-spacing: 0.16em; text-transform: uppercase; }
.title-page p.author { letter-spacing: 0.08em; font-variant: small-caps; }
.subtitle, figcaption, caption, .missing-image { font-style: italic; }
em em { font-style: normal; }
.speaker { font-weight: normal; letter-spacing: 0.07em; text-transform: uppercase; }
.chapter .opening + p::first-line { font-variant: small-caps; letter-spacing: 0.03em; }
`;

/** Chinese indents every paragraph by two characters and Japanese by one, the first included. */
const ideographic = (language: string): string => `body { line-height: 1.75; line-break: strict; }
p, p + p { text-indent: ${language.startsWith('ja') ? 1 : 2}em; }
p.continued, li p, td p, .note p { text-indent: 0; }
em { font-style: normal; -webkit-text-emphasis-style: dot; text-emphasis-style: dot; }
`;

/** Prose that code keeps interrupting reads better with spaced paragraphs than with indents. */
const TECHNICAL = `p + p { margin-top: 0.7em; text-indent: 0; }
.verse p + p { margin-top: 0; }
.chapter .opening + p::first-line { font-variant: normal; letter-spacing: 0; }
`;
