import type { Formula } from '../../model/document';
import { children, type XmlElement } from '../../support/xml/xml-element';
import { readOmml } from '../office/omml';
import type { Formatting } from './formatting';
import { controls, groups, valueOf } from './groups';
import type { Group } from './parse-rtf';

const WEIGHTS = ['p', 'b', 'i', 'bi'];
const ALPHABETS = ['roman', 'script', 'fraktur', 'double-struck', 'sans-serif', 'monospace'];
const ELEMENT = /^m(?!sty$|scr$|nor$|lit$|aln$|brk$|math$)/;

/** An `\mmath` group is Word's notation, with `{\mf …}` where the XML has `<m:f>`. */
export function readMath(group: Group, formatting: Formatting): Formula[] {
  return toElements(group, formatting)
    .filter(({ name }) => name === 'm:oMath' || name === 'm:oMathPara')
    .flatMap(readOmml);
}

function toElements(group: Group, outer: Formatting): XmlElement[] {
  const word = controls(group).find((control) => ELEMENT.test(control.word))?.word;
  if (word === 'mmathPict' || word === 'mctrlPr') return [];
  if (word === 'mr') return [toRun(group, outer)];
  const formatting = outer.copy();
  for (const control of controls(group)) formatting.apply(control);
  const inner = groups(group).flatMap((one) => toElements(one, formatting));
  if (word === undefined) return inner;
  const element = xml(word.slice(1), undefined, inner);
  if (children(element).length === 0) element.attributes['m:val'] = outer.plainText(group).trim();
  return [element];
}

function toRun(group: Group, formatting: Formatting): XmlElement {
  const properties = [
    xml('sty', WEIGHTS[valueOf(group, 'msty') ?? 2]),
    xml('scr', ALPHABETS[valueOf(group, 'mscr') ?? 0]),
    xml('nor', valueOf(group, 'mnor') ? 'on' : 'off'),
  ];
  return xml('r', undefined, [
    xml('rPr', undefined, properties),
    xml('t', undefined, [formatting.plainText(group)]),
  ]);
}

function xml(name: string, value?: string, content: XmlElement['children'] = []): XmlElement {
  return { name: `m:${name}`, attributes: { 'm:val': value }, children: content };
}
