/* eslint-disable no-control-regex */
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const NEEDS_CARE = /[&<>\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]/;
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\p{Surrogate}\ufffe\uffff]/gu;

/** A character that XML forbids becomes a space, so that the words beside it stay apart. */
export function replaceForbidden(text: string): string {
  return text.replace(FORBIDDEN, ' ');
}

export function escapeText(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  return replaceForbidden(text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export function escapeAttribute(value: string): string {
  return escapeText(value).replaceAll('"', '&quot;');
}

/** One trimmed line with nothing that XML forbids. Not yet escaped. */
export function singleLine(text: string): string {
  return replaceForbidden(text)
    .replace(/[ \t\r\n\u2028\u2029]+/g, ' ')
    .trim();
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const lastSpace = text.lastIndexOf(' ', length);
  return `${replaceForbidden(text.slice(0, lastSpace > length / 2 ? lastSpace : length))}…`;
}
