import { localName, type XmlFile } from '../repair-epub/xml-file';
import type { XmlElement, XmlNode } from '../support/xml/xml-element';
import { bodyOf, isPreliminary } from './finished-book';

const SHARE = 0.1;
/** How far from its share a sample may end, in order to end between two paragraphs. */
const TOLERANCE = 0.25;
/** Lengths are in characters. A picture counts as a short paragraph. */
const PICTURE_LENGTH = 300;
/** A page that calls itself a title page but is longer than this counts like any other. */
const MAX_FREE_LENGTH = 3000;

const PICTURE = /^(img|svg|video|audio|object)$/;
const INDIVISIBLE = /^(img|svg|video|audio|object|math|ruby|picture)$/;
const PARAGRAPH = /^(p|h[1-6]|hgroup|header|tr|figure)$/;
/** What must not be the last thing in a sample, or in its parent. */
const LEADS_ON = /^(h[1-6]|hgroup|header|hr|dt|thead|caption|colgroup|col)$/;

/** The pages that hold the first tenth. The last of them is shortened in place. */
export function cutPages(pages: XmlFile[]): XmlFile[] {
  const lengths = new Map<XmlNode, number>();
  const counted = pages.map((page) => {
    const length = measure(bodyOf(page), lengths);
    return length <= MAX_FREE_LENGTH && isPreliminary(page) ? 0 : length;
  });
  const budget = counted.reduce((sum, length) => sum + length, 0) * SHARE;
  const cutter = new Cutter(budget, lengths);
  for (const [place, page] of pages.entries()) {
    if (cutter.takesWhole(counted[place])) continue;
    const body = bodyOf(page);
    const keepsSome = body !== page.root && cutter.shorten(body);
    return pages.slice(0, keepsSome ? place + 1 : place);
  }
  return pages;
}

function measure(node: XmlNode, lengths: Map<XmlNode, number>): number {
  if (typeof node === 'string') return node.trim().length;
  let length = PICTURE.test(localName(node)) ? PICTURE_LENGTH : 0;
  for (const child of node.children) length += measure(child, lengths);
  lengths.set(node, length);
  return length;
}

class Cutter {
  private left: number;
  private readonly slack: number;

  constructor(
    budget: number,
    private readonly lengths: Map<XmlNode, number>,
  ) {
    this.left = budget;
    this.slack = budget * TOLERANCE;
  }

  takesWhole(length: number, beyond = 0): boolean {
    if (length > 0 && (this.left <= 0 || length > this.left + beyond)) return false;
    this.left -= length;
    return true;
  }

  /** Drops what does not fit, and says whether anything is left. */
  shorten(parent: XmlElement): boolean {
    const kept: XmlNode[] = [];
    for (const node of parent.children) {
      const isParagraph = typeof node !== 'string' && PARAGRAPH.test(localName(node));
      const length = this.lengths.get(node) ?? measure(node, this.lengths);
      if (this.takesWhole(length, isParagraph ? this.slack : 0)) {
        kept.push(node);
        continue;
      }
      const start = isParagraph && this.left <= this.slack ? undefined : this.startOf(node);
      if (start) kept.push(start);
      break;
    }
    while (kept.length > 0 && this.cannotEnd(kept[kept.length - 1])) kept.pop();
    parent.children = kept;
    return kept.length > 0;
  }

  private startOf(node: XmlNode): XmlNode | undefined {
    if (this.left <= 0) return undefined;
    if (typeof node === 'string') return firstWords(node, Math.ceil(this.left));
    return !INDIVISIBLE.test(localName(node)) && this.shorten(node) ? node : undefined;
  }

  private cannotEnd(node: XmlNode): boolean {
    if (typeof node === 'string') return node.trim() === '';
    return this.lengths.get(node) === 0 || LEADS_ON.test(localName(node));
  }
}

/** Ends at a space if one is near: Chinese and Thai have none. */
function firstWords(text: string, length: number): string {
  const start = text.slice(0, length + text.length - text.trimStart().length);
  const space = start.lastIndexOf(' ');
  const words = space > 0 && space > start.length - 40 ? start.slice(0, space) : start;
  return `${words.replace(/[\ud800-\udbff]$/, '')}…`;
}
