import { type SourceBlock, paragraph } from '../../model/source/blocks';
import type { Link } from '../../model/source/runs';
import { warnOfEquations } from '../shared-warnings';
import { type Appearance, appearanceOf, PLAIN } from './appearance';
import {
  attribute,
  BLOCK_TAGS,
  childElements,
  fragmentOf,
  type HtmlElement,
  type HtmlNode,
  isElement,
} from './dom';
import { readImage } from './images';
import { mathRuns } from './mathml';
import { isOmitted } from './omissions';
import { notePrintedPage } from './printed-pages';
import { linkedAnchors, type Page } from './page';
import { ParagraphBuilder } from './paragraph-builder';
import { readPreformatted } from './preformatted';
import { holdsBlocks, roleOf, verseLineIndent } from './roles';
import { readBox, STRUCTURES } from './structures';
import type { Declarations } from './stylesheet';
import { asWordListItem } from './word-lists';

const PREFORMATTED = new Set(['pre', 'listing', 'xmp', 'plaintext']);
const NEW_PAGE = /^(?:always|page|left|right)$/;

export function readFlow(nodes: HtmlNode[], look: Appearance, page: Page): SourceBlock[] {
  const text = new ParagraphBuilder();
  new FlowReader(page, text).readAll(nodes, look);
  text.close();
  return text.drafts;
}

/** Walks any mixture of blocks and text, however they are nested in one another. */
class FlowReader {
  constructor(
    private readonly page: Page,
    private readonly text: ParagraphBuilder,
  ) {}

  readAll(nodes: HtmlNode[], look: Appearance): void {
    for (const node of nodes) {
      if (isElement(node)) this.readElement(node, look);
      else if ('value' in node) this.text.addText(node.value, look);
    }
  }

  private readElement(element: HtmlElement, outer: Appearance): void {
    const { page, text } = this;
    const note = page.notes.bodies.get(element);
    if (note) return void page.noteDrafts.set(note, page.read(element.childNodes, PLAIN));
    if (page.notes.backlinks.has(element)) return;
    const css = page.stylesheet.declarationsFor(element);
    const pageStart = notePrintedPage(element, page);
    if (pageStart) text.addAnchors([pageStart]);
    if (pageStart || isOmitted(element, css, page.warnings)) return this.keepAnchors(element);

    const look = appearanceOf(element, css, outer);
    const lineIndent = outer.role === 'verse' ? verseLineIndent(element) : undefined;
    if (lineIndent !== undefined && look.indent === outer.indent) look.indent += lineIndent;
    const block =
      BLOCK_TAGS.has(element.tagName) ||
      lineIndent !== undefined ||
      (outer.role === 'verse' && css.get('display') === 'block');
    if (block) text.close();
    if (breaksPage(css, 'before')) text.breakPage();
    text.addAnchors(linkedAnchors(element, page));
    if (block) this.readBlock(element, look, css);
    else this.readInline(element, look);
    if (breaksPage(css, 'after')) text.breakPage();
  }

  private readBlock(element: HtmlElement, look: Appearance, css: Declarations): void {
    const { page, text } = this;
    const { tagName } = element;
    const structure = STRUCTURES.get(tagName);
    if (structure) return text.addDrafts(structure(element, look, page));
    if (tagName === 'hr') return text.addDrafts([paragraph([], 'sceneBreak')]);
    if (PREFORMATTED.has(tagName)) return text.addDrafts(readPreformatted(element, look, page));

    const named = roleOf(element, element === page.titleCandidate);
    if ((named?.role === 'quote' || named?.role === 'aside') && holdsBlocks(element)) {
      return text.addDrafts(readBox(named.role, element, look, page));
    }
    this.readAll(element.childNodes, named ? { ...look, ...named } : look);
    const last = text.close();
    if (last) asWordListItem(last, element, css);
    // The end of a group of lines is the end of a stanza.
    else if ((named ?? look).role === 'verse') text.addDrafts([paragraph([])]);
  }

  private readInline(element: HtmlElement, look: Appearance): void {
    const { page, text } = this;
    switch (element.tagName) {
      case 'br':
        return text.add('\n', look);
      case 'img':
        return text.addImage(readImage(element, page), look);
      case 'a':
        return this.readLink(element, look);
      case 'input':
        return text.addText(attribute(element, 'checked') === undefined ? '☐ ' : '☑ ', look);
      case 'q':
        return this.readBetween('“”', element, look);
      case 'rt':
        return this.readBetween('（）', element, look);
      case 'math':
        warnOfEquations(page.warnings);
        for (const { atom, styles } of mathRuns(element)) text.add(atom, { ...look, styles });
        return;
      default:
        this.readAll(element.childNodes, look);
    }
  }

  private readLink(element: HtmlElement, look: Appearance): void {
    const note = this.page.notes.references.get(element);
    if (note) this.text.add({ kind: 'noteReference', note }, look);
    else this.readAll(element.childNodes, { ...look, link: linkOf(element) ?? look.link });
  }

  private readBetween([open, close]: string, element: HtmlElement, look: Appearance): void {
    this.text.add(open, look);
    this.readAll(element.childNodes, look);
    this.text.add(close, look);
  }

  /** An index may link to what is left out, such as a page's number. */
  private keepAnchors(element: HtmlElement): void {
    this.text.addAnchors(linkedAnchors(element, this.page));
    for (const inner of childElements(element)) this.keepAnchors(inner);
  }
}

function linkOf(element: HtmlElement): Link | undefined {
  const url = attribute(element, 'href')?.trim();
  if (!url || url === '#') return undefined;
  const anchor = fragmentOf(element);
  return anchor === undefined ? { kind: 'externalLink', url } : { kind: 'internalLink', anchor };
}

function breaksPage(css: Declarations, side: 'before' | 'after'): boolean {
  return (
    css.size > 0 && NEW_PAGE.test(css.get(`page-break-${side}`) ?? css.get(`break-${side}`) ?? '')
  );
}
