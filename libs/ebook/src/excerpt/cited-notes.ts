import { referringAttribute, relativeHref, resolveHref, targetOf } from '../repair-epub/paths';
import { elementsOf, findAll, localName, type XmlFile } from '../repair-epub/xml-file';
import { textOf, type XmlElement } from '../support/xml/xml-element';
import { bodyOf, semanticsOf } from './finished-book';

const NOTE = /\b(footnote|endnote|rearnote)\b/;
const BLOCK = /^(p|li|dd|div|aside)$/;
/** How a note's link looks in a book that does not say what it is: 12, [3], * or †. */
const NOTE_MARK = /^[[(]?(\d{1,4}|[*†‡§]{1,3})[\])]?$/;
/** A longer block that is not marked as a note may be a whole chapter. */
const MAX_UNMARKED_LENGTH = 3000;

interface Candidate {
  block: XmlElement;
  isMarked: boolean;
}

/** For each `path#id` in the book, the block that would be the note if a reference led there. */
export function findNoteCandidates(pages: XmlFile[]): Map<string, Candidate> {
  const candidates = new Map<string, Candidate>();
  const visit = (path: string, element: XmlElement, outer?: Candidate): void => {
    const isMarked = NOTE.test(semanticsOf(element));
    const starts = isMarked || (!outer?.isMarked && BLOCK.test(localName(element)));
    const candidate = starts ? { block: element, isMarked } : outer;
    const { id } = element.attributes;
    if (id && candidate) candidates.set(`${path}#${id}`, candidate);
    for (const node of element.children) if (typeof node !== 'string') visit(path, node, candidate);
  };
  for (const page of pages) visit(page.path, bodyOf(page));
  return candidates;
}

/** Moves each note that the kept pages cite, but that lay past the cut, to the page that cites it. */
export function bringCitedNotes(kept: XmlFile[], candidates: Map<string, Candidate>): void {
  const present = new Set(kept.flatMap(({ root }) => elementsOf(root)));
  const moved = new Map<XmlElement, { path: string; id: string }>();
  for (const page of kept) {
    const links = findAll(page.root, 'a');
    const raised = new Set(findAll(page.root, 'sup').flatMap((sup) => findAll(sup, 'a')));
    // The list grows while it is read, as a note may cite another.
    for (const link of links) {
      const target = targetOf(page.path, link);
      const note = target && candidates.get(`${target.path}#${target.fragment}`);
      if (!note || present.has(note.block) || !isCitation(link, raised.has(link), note)) continue;
      let place = moved.get(note.block);
      if (!place) {
        moved.set(note.block, (place = { path: page.path, id: `sample-note-${moved.size + 1}` }));
        bodyOf(page).children.push(relocated(note.block, target.path, place), '\n');
        for (const inner of findAll(note.block, 'a')) links.push(inner);
      }
      link.attributes.href = `${relativeHref(page.path, place.path)}#${place.id}`;
    }
  }
}

function isCitation(link: XmlElement, isRaised: boolean, { block, isMarked }: Candidate): boolean {
  if (isMarked) return true;
  const label = textOf(link).trim();
  // A bare number on the line may be a chapter's, in a list of contents.
  const isSetApart = isRaised || findAll(link, 'sup').length > 0 || !/^\d+$/.test(label);
  const looksIt = /\bnoteref\b/.test(semanticsOf(link)) || (isSetApart && NOTE_MARK.test(label));
  return looksIt && textOf(block).length <= MAX_UNMARKED_LENGTH;
}

/** Makes a note valid at the end of another page, where its own ids may be taken. */
function relocated(note: XmlElement, from: string, to: { path: string; id: string }): XmlElement {
  for (const element of elementsOf(note)) {
    delete element.attributes.id;
    const attribute = referringAttribute(element);
    const target = attribute && resolveHref(from, element.attributes[attribute]);
    if (!attribute || !target) continue;
    const fragment = target.fragment ? `#${encodeURIComponent(target.fragment)}` : '';
    element.attributes[attribute] = relativeHref(to.path, target.path) + fragment;
  }
  if (/^(li|dd)$/.test(localName(note)))
    return { name: 'div', attributes: { id: to.id }, children: note.children };
  return { ...note, attributes: { ...note.attributes, id: to.id } };
}
