import type { Atom } from '../../model/source/runs';
import { childElements, type HtmlElement, type HtmlNode, isElement, textContent } from './dom';

/** Each base with its reading. The bases may each stand before theirs, or all before all. */
export function readRuby(ruby: HtmlElement): Atom[] {
  const pairs: { base: string; annotation: string }[] = [];
  let annotated = 0;
  let extensible = false;
  for (const node of ruby.childNodes) {
    if (node.nodeName === 'rt' || node.nodeName === 'rtc') {
      const readings = node.nodeName === 'rtc' ? childElements(node, 'rt') : [];
      for (const reading of readings.length > 0 ? readings : [node]) {
        if (annotated < pairs.length) pairs[annotated++].annotation = textContent(reading).trim();
      }
      extensible = false;
      continue;
    }
    const base = baseText(node).replace(/\s*\n\s*/g, '');
    if (base.trim() === '') continue;
    if (extensible && node.nodeName !== 'rb') pairs[pairs.length - 1].base += base;
    else pairs.push({ base, annotation: '' });
    extensible = node.nodeName !== 'rb';
  }
  return pairs.map((pair) => (pair.annotation === '' ? pair.base : { kind: 'ruby', ...pair }));
}

function baseText(node: HtmlNode): string {
  if (!isElement(node)) return textContent(node);
  return node.tagName === 'rp' || node.tagName === 'rt'
    ? ''
    : node.childNodes.map(baseText).join('');
}
