import { normalizeLanguage } from '../../support/language/normalize-language';
import type { XmlElement } from '../../support/xml/xml-element';
import { addStyle, type PageEdit } from './page-edit';
import { styleFor } from './presentation';

const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;
const ILLEGAL_IN_ADDRESS =
  /[\s"<>\\^`{|}]|%(?![\da-f]{2})|#(?<=#.*#)|[[\]](?<=[^/:]\/[^?#]{0,500})/gi;

const VALUES: Record<'epub2' | 'epub3', ReadonlyMap<string, RegExp>> = {
  epub2: new Map(
    Object.entries({
      align: /^(?:left|center|right|justify|char)$/,
      valign: /^(?:top|middle|bottom|baseline)$/,
      dir: /^(?:ltr|rtl)$/,
      target: /^[\w.:-]+$/,
    }),
  ),
  epub3: new Map(
    Object.entries({
      border: /^1?$/,
      colspan: /^[1-9]\d*$/,
      rowspan: /^\d+$/,
      dir: /^(?:ltr|rtl|auto)$/,
      height: /^\d+$/,
      width: /^\d+$/,
      start: /^-?\d+$/,
      target: /^(?:[^_].*|_(?:blank|self|parent|top))$/,
      'epub:type': /\S/,
      role: /\S/,
    }),
  ),
};

/** Turns the attributes that the element may not have into styles, and corrects or drops bad values. */
export function repairAttributes(element: XmlElement, { vocabulary, made }: PageEdit): void {
  const { name, attributes } = element;
  const own = vocabulary.attributesOf.get(name);
  const values = vocabulary.isEpub3 ? VALUES.epub3 : VALUES.epub2;
  const isAllowed = (key: string): boolean =>
    vocabulary.allowsEverywhere(key, name) || own?.has(key) === true || own?.has('*') === true;
  const set = (key: string, value: string | undefined): void => {
    if (attributes[key] === value) return;
    attributes[key] = value;
    made.add('attributes');
  };

  if (name === 'a' && !isAllowed('name')) set('id', attributes.id ?? attributes.name);
  const styles: (string | undefined)[] = [];
  for (const [given, value] of Object.entries(attributes)) {
    if (value === undefined || given.startsWith('xmlns')) continue;
    const key = isAllowed(given) ? given : given.toLowerCase();
    const fits = isAllowed(key) && (values.get(key)?.test(value) ?? true);
    if (key !== given || !fits) set(given, undefined);
    if (fits) set(key, corrected(key, value, vocabulary.isEpub3));
    else if (key === 'dir' && /^(?:ltr|rtl)$/i.test(value) && isAllowed(key))
      set(key, value.toLowerCase());
    else if (isAllowed('style')) styles.push(styleFor(element, key, value));
  }
  for (const style of styles) addStyle(element, style);
  if (attributes.lang !== undefined && attributes['xml:lang'] !== undefined) {
    if (attributes.lang.toLowerCase() !== attributes['xml:lang'].toLowerCase())
      set('lang', attributes['xml:lang']);
  }
  if (vocabulary.isEpub3) return;
  if (name === 'img' || name === 'area') set('alt', attributes.alt ?? attributes.title ?? '');
  if (name === 'style') set('type', attributes.type ?? 'text/css');
  if (name === 'script') set('type', attributes.type ?? 'text/javascript');
}

function corrected(key: string, value: string, isEpub3: boolean): string | undefined {
  if (key === 'href' || key === 'src' || key === 'cite') return validAddress(value);
  if (key !== 'lang' && key !== 'xml:lang') return value;
  return LANGUAGE_TAG.test(value) || (isEpub3 && value === '') ? value : normalizeLanguage(value);
}

/** Undefined for an address that no escaping makes valid. */
export function validAddress(given: string): string | undefined {
  if (given.startsWith('data:')) return given;
  const isWeb = /^\s*https?:/i.test(given);
  // A space in a host's name is left over from a line break.
  const address = isWeb
    ? given.trim().replace(/^[^/]*\/\/[^/]*/, (host) => host.replace(/\s|%20/g, ''))
    : given;
  const escaped = address
    .trim()
    .replace(ILLEGAL_IN_ADDRESS, (sign) => (sign === '\\' ? '/' : encodeURIComponent(sign)));
  if (/^[a-z][a-z\d+.-]*:\/*$/i.test(escaped)) return undefined;
  return !isWeb || URL.canParse(escaped) ? escaped : undefined;
}
