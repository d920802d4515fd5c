import {
  BLOCK_TAGS,
  childElements,
  fragmentOf,
  type HtmlElement,
  isElement,
  labelsOf,
  namesOf,
  parentOf,
  textContent,
} from './dom';

export interface PageNotes {
  /** Each note's key, by the link that cites it and by the element that holds it. */
  references: Map<HtmlElement, string>;
  bodies: Map<HtmlElement, string>;
  /** The links from notes back to the text, which the book makes afresh. */
  backlinks: Set<HtmlElement>;
}

const NOTE_REFERENCE = /noteref|footnote-?ref|fnanchor|(?:foot|end)noteanc/i;
const NOTE_BODY = /(?:foot|end|rear)note(?:\b|\d)|\b(?:ftn|edn)\d/i;
const BACKLINK = /backlink|backref|footnote-back|reversefootnote/i;
const MARK = /^[[({]?(?:\d{1,5}|[a-z]|[ivxlc]{1,7}|[*†‡§¶]{1,3})[\])}]?$/i;
const LONGEST_BACKLINK = 8;
const MOST_LINKS_TO_RECHECK = 8;
const NOTE_TAGS = new Set(['p', 'li', 'div', 'aside', 'dd']);

/** A note is a block that a small mark links to, and that says it is one or links back. */
export function findNotes(elements: HtmlElement[]): PageNotes {
  const notes: PageNotes = { references: new Map(), bodies: new Map(), backlinks: new Set() };
  const positions = new Map<string | undefined, number>();
  elements.forEach((element, position) => {
    for (const name of namesOf(element)) if (!positions.has(name)) positions.set(name, position);
  });
  const targetOf = (link: HtmlElement): number => positions.get(fragmentOf(link)) ?? NaN;
  const linksByBody = new Map<HtmlElement, HtmlElement[]>();

  elements.forEach((link, position) => {
    if (link.tagName !== 'a' || notes.backlinks.has(link)) return;
    const body = noteAround(elements[targetOf(link)]);
    const declared = NOTE_REFERENCE.test(labelsOf(link));
    if (!body || encloses(body, link) || !(declared || isMark(link))) return;
    if (!notes.bodies.has(body)) {
      const links = linksByBody.get(body) ?? linksIn(body);
      linksByBody.set(body, links.slice(0, MOST_LINKS_TO_RECHECK));
      // A backlink aims at the mark itself, or at an anchor around it or just before it.
      const back = links.filter(
        (inner) =>
          BACKLINK.test(labelsOf(inner)) ||
          (Math.abs(targetOf(inner) - position) <= 2 && mayLeadBack(inner)),
      );
      if (!declared && !(targetOf(link) > position && (back.length > 0 || saysNote(body)))) return;
      notes.bodies.set(body, `note ${notes.bodies.size + 1}`);
      for (const inner of back) notes.backlinks.add(inner);
    }
    notes.references.set(link, notes.bodies.get(body) as string);
  });
  return notes;
}

function isMark(link: HtmlElement): boolean {
  return MARK.test(textContent(link).trim());
}

function mayLeadBack(link: HtmlElement): boolean {
  return (
    !NOTE_REFERENCE.test(labelsOf(link)) && textContent(link).trim().length <= LONGEST_BACKLINK
  );
}

function linksIn(element: HtmlElement): HtmlElement[] {
  return element.tagName === 'a' ? [element] : childElements(element).flatMap(linksIn);
}

function noteAround(target: HtmlElement | undefined): HtmlElement | undefined {
  let block = target;
  while (block && !BLOCK_TAGS.has(block.tagName)) block = parentOf(block);
  if (!block || !NOTE_TAGS.has(block.tagName)) return undefined;
  const parent = parentOf(block);
  const wrapped = block.tagName === 'p' && parent && NOTE_TAGS.has(parent.tagName);
  const opensIt = wrapped && parent.childNodes.find(isElement) === block;
  return opensIt && (parent.tagName === 'li' || saysNote(parent)) ? parent : block;
}

function saysNote(element: HtmlElement): boolean {
  return NOTE_BODY.test(`${labelsOf(element)} ${namesOf(element).join(' ')}`);
}

function encloses(outer: HtmlElement, inner: HtmlElement | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, parentOf(inner)));
}
