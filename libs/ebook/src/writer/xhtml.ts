import { isRightToLeft } from '../language/direction';
import { escapeAttribute, escapeText, XML_DECLARATION } from './xml';

export const STYLESHEET_FILE = 'style.css';

export interface XhtmlPage {
  title: string;
  language: string;
  /** The body's `epub:type`. */
  division: 'frontmatter' | 'bodymatter' | 'backmatter';
  body: string;
  /** For a page outside the writer's own books, where its stylesheet is not to be had. */
  unstyled?: boolean;
}

export function xhtmlFile({ title, language, division, body, unstyled }: XhtmlPage): string {
  const tag = escapeAttribute(language);
  const direction = isRightToLeft(language) ? ' dir="rtl"' : '';
  const style = unstyled
    ? ''
    : `<link rel="stylesheet" type="text/css" href="${STYLESHEET_FILE}"/>\n`;
  return `${XML_DECLARATION}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="${tag}" xml:lang="${tag}"${direction}>
<head>
<meta charset="UTF-8"/>
<title>${escapeText(title)}</title>
${style}</head>
<body epub:type="${division}">
${body}</body>
</html>
`;
}
