import { BLOCK_TAGS } from '../html/dom';

const INLINE_TAGS =
  'a abbr acronym area audio b bdi bdo big br button canvas cite code col colgroup data del dfn em ' +
  'embed font i img input ins kbd label link map mark math meta nobr noscript object option picture q ' +
  'rb rp rt ruby s samp small source span strike strong sub sup svg time track tt u var video wbr html head';
const TAGS = new Set([...BLOCK_TAGS, ...INLINE_TAGS.split(' ')]);
/** Unless it is closed, each of these takes the rest of the book as its content. */
const GREEDY_TAGS = [
  'script',
  'style',
  'textarea',
  'title',
  'iframe',
  'select',
  'template',
  'svg',
  'math',
  'video',
  'audio',
  'button',
];

/** Tells markup from words in angle brackets, such as `List<T>` or `<name>`. */
export function markupTest(source: string): (html: string) => boolean {
  const closed = new Set(GREEDY_TAGS.filter((tag) => new RegExp(`</${tag}`, 'i').test(source)));
  const foreign = closed.has('svg') || closed.has('math');
  return (html) => {
    const tag = /^\s*<\/?([a-z][a-z\d-]*)/i.exec(html)?.[1].toLowerCase();
    if (tag === undefined) return !html.trimStart().startsWith('<!--') || html.includes('-->');
    if (GREEDY_TAGS.includes(tag)) return closed.has(tag);
    return (
      TAGS.has(tag) ||
      (foreign && /^m[a-z]+$|^(?:semantics|annotation|path|g|circle|rect)$/.test(tag)) ||
      tag.includes('-')
    );
  };
}
