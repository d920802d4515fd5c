export type Refusal = [sign: RegExp, format: string, advice: string];

export const SEND_MANUSCRIPT =
  'Send the manuscript as Word (.docx), ODT, RTF, EPUB, Markdown, HTML or plain text.';
export const SAVE_AS_DOCX = 'Open it in your word processor and save it as .docx.';
const SEND_SOURCE = 'Send the file that it was made from, as Word (.docx) or EPUB.';
const UNPACK = 'Unpack it, and send the manuscript itself or its folder as a ZIP file.';

/* eslint-disable no-control-regex */
/** Matched against a file's first bytes, read as Latin-1. */
export const SIGNATURES: Refusal[] = [
  [/^(\xef\xbb\xbf)?\s*%PDF-\d/, 'a PDF', SEND_SOURCE],
  [
    /^[^]{60}(BOOKMOBI|TEXtREAd)|^TPZ\d|^CONT\x02\0|^\xeaDRMION/,
    'a Kindle book (MOBI or AZW)',
    SEND_SOURCE,
  ],
  [
    /^(MIME-Version:|From: <Saved by)[^]*multipart\/related/,
    'a web archive (.mht)',
    'Save it as .docx or as an HTML page.',
  ],
  [/^\xffWPC/, 'a WordPerfect file', SAVE_AS_DOCX],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF[^]{4}WEBP|BM[^]{4}\0{4}|\0[^]{3}ftyp(hei|mif|avi))/,
    'an image',
    `Send it as the cover. ${SEND_MANUSCRIPT}`,
  ],
  [
    /^(\x1f\x8b|Rar!\x1a|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY|[^]{257}ustar[ \0])/,
    'a compressed archive',
    UNPACK,
  ],
];
/* eslint-enable no-control-regex */

/** Matched against the name of the root element of an XML file. */
export const XML_ROOTS: Refusal[] = [
  [/^svg$/, 'an SVG image', `Send it as the cover. ${SEND_MANUSCRIPT}`],
  [/^office:document$/, 'an OpenDocument file (.fodt)', SAVE_AS_DOCX],
  [/^(w:wordDocument|pkg:package)$/, 'a Word XML file', SAVE_AS_DOCX],
  [/^FictionBook$/, 'a FictionBook file (.fb2)', 'Convert it to EPUB.'],
];

/** Matched against the names, one to a line, that a ZIP file shows. */
export const ARCHIVE_CONTENTS: Refusal[] = [
  [
    /^(.*\.pages\/)?(Index\/.*\.iwa|Index\.zip|QuickLook\/Thumbnail\.jpg)$/m,
    'an Apple Pages document (.pages)',
    'In Pages, choose File > Export To > Word.',
  ],
  [/^xl\//m, 'an Excel workbook', SEND_MANUSCRIPT],
  [/^ppt\//m, 'a PowerPoint presentation', SEND_MANUSCRIPT],
  [/\.scrivx$/m, 'a Scrivener project', 'In Scrivener, compile it to Word (.docx).'],
];

/** For when the content says no more than that it is no manuscript. */
export const EXTENSIONS: Refusal[] = [
  [/\.pdf$/i, 'a PDF', SEND_SOURCE],
  [/\.pages$/i, 'an Apple Pages document (.pages)', 'In Pages, choose File > Export To > Word.'],
  [/\.(mobi|azw\d?|kfx)$/i, 'a Kindle book (MOBI or AZW)', SEND_SOURCE],
  [/\.(tex|adoc|rst|org)$/i, 'in a markup language other than Markdown', 'Convert it with pandoc.'],
  [/\.doc$/i, 'an old Word file (.doc)', SAVE_AS_DOCX],
];
