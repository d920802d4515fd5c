import { isRightToLeft } from '../../support/language/direction';
import { escapeAttribute, escapeText, XML_DECLARATION } from '../../support/xml/escape';

export const STYLESHEET_FILE = 'style.css';

/** DAISY's vocabulary names some kinds of page that EPUB's own lacks. */
const Z3998_PREFIX = ' epub:prefix="z3998: http://www.daisy.org/z3998/2012/vocab/structure/#"';

export interface XhtmlPage {
  title: string;
  /** The body's `epub:type`. */
  division: 'frontmatter' | 'bodymatter' | 'backmatter';
  body: string;
  /** For a page outside the writer's own books, where its stylesheet is not to be had. */
  unstyled?: boolean;
}

/** Looking up a language's direction is slow enough to do only once for all of a book's files. */
export function xhtmlTemplate(language: string): (page: XhtmlPage) => string {
  const tag = escapeAttribute(language);
  const direction = isRightToLeft(language) ? ' dir="rtl"' : '';
  return (page) => xhtmlFile(page, `lang="${tag}" xml:lang="${tag}"${direction}`);
}

function xhtmlFile({ title, division, body, unstyled }: XhtmlPage, language: string): string {
  const style = unstyled
    ? ''
    : `<link rel="stylesheet" type="text/css" href="${STYLESHEET_FILE}"/>\n`;
  const prefix = body.slice(0, 200).includes('epub:type="z3998:') ? Z3998_PREFIX : '';
  return `${XML_DECLARATION}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"${prefix} ${language}>
<head>
<meta charset="UTF-8"/>
<title>${escapeText(title)}</title>
${style}</head>
<body epub:type="${division}">
${body}</body>
</html>
`;
}
