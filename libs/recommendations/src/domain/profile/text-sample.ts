const WINDOWS = 64;
const WINDOW_BYTES = 768;
const UNSPACED_WINDOW_CHARACTERS = 90;
/** How far from each end of the text a licence's marker is looked for. */
const MARKER_REACH = 40_000;
const START_MARKER = /^\*{3} ?START OF (?:THE|THIS) PROJECT GUTENBERG.*/m;
const END_MARKER = /^(?:\*{3} ?END OF (?:THE|THIS)|End of(?: the| this)?) (?:PROJECT G|Project G)/m;
const SENTENCE_END = /(?<=[.!?]\s|。|\n\r?\n)/;
const LEGAL_WORDING = new RegExp(
  [
    '©|copyright|rights reserved|\\bisbn\\b|gutenberg|creative commons|public domain',
    'licen[cs]e[ds]? (?:under|for|agreement|terms|included)|(?:this|public) licen[cs]e|licens(?:or|ee)',
    'warrant(?:y|ies)|merchantab|liability|redistribut|trademark|\\be-?books?\\b',
    '(?:written|prior) (?:permission|consent)|permission (?:of the publisher|is hereby)',
    'be reproduced|retrieval system|is a work of fiction|used fictitiously|resemblance to (?:actual|real)',
    'droits réservés|rechte vorbehalten|derechos reservados|diritti riservati|права защищены|版[权權]所有',
  ].join('|'),
  'i',
);

/** At most 48 KB, from all over the text, without its legal notices. */
export function sampleOf(text: Uint8Array): string {
  const body = withoutLicence(Buffer.from(text.buffer, text.byteOffset, text.byteLength));
  const sample = body.length > WINDOWS * WINDOW_BYTES ? windowsOf(body) : body.toString();
  if (!LEGAL_WORDING.test(sample)) return sample;
  return sample
    .split(SENTENCE_END)
    .filter((sentence) => !LEGAL_WORDING.test(sentence.replace(/\s+/g, ' ')))
    .join('');
}

/** Project Gutenberg's header and licence are 20 KB: more than many a book that they wrap. */
function withoutLicence(text: Buffer): Buffer {
  // As Latin-1, a character's index is its byte's.
  const header = START_MARKER.exec(text.toString('latin1', 0, MARKER_REACH));
  const start = header ? header.index + header[0].length : 0;
  const tail = Math.max(start, text.length - MARKER_REACH);
  const licence = END_MARKER.exec(text.toString('latin1', tail));
  return text.subarray(start, licence ? tail + licence.index : text.length);
}

function windowsOf(text: Buffer): string {
  const stride = Math.floor(text.length / WINDOWS);
  return Array.from({ length: WINDOWS }, (_, index) => {
    const start = index * stride + Math.floor((stride - WINDOW_BYTES) / 2);
    return withoutCutWords(text.toString('utf8', start, start + WINDOW_BYTES));
  }).join('\n\n');
}

/** A script with no spaces has a term for each character, so a part of the window is enough. */
function withoutCutWords(window: string): string {
  const [first, last] = [window.indexOf(' '), window.lastIndexOf(' ')];
  return last - first > window.length / 2
    ? window.slice(first, last)
    : window.slice(0, UNSPACED_WINDOW_CHARACTERS);
}
