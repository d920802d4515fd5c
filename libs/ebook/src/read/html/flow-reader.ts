import { type SourceBlock, paragraph } from '../../model/source/blocks';
import { normalizeLanguage } from '../../support/language/normalize-language';
import { warnOfComments } from '../private-notes';
import { type Appearance, appearanceOf, PLAIN } from './appearance';
import {
  attribute,
  BLOCK_TAGS,
  childElements,
  type HtmlElement,
  type HtmlNode,
  isElement,
} from './dom';
import { applyBoxLayout, breaksPage, showsWhenEmpty } from './box-layout';
import { readImage } from './images';
import { readInlineDrawing } from './inline-drawing';
import { linkOf } from './links';
import { mathElementOf, readMath } from './mathml';
import { isOmitted } from './omissions';
import { notePrintedPage } from './printed-pages';
import { linkedAnchors, type Page } from './page';
import { ParagraphBuilder } from './paragraph-builder';
import { readPreformatted } from './preformatted';
import { holdsBlocks, roleOf, verseLineIndent } from './roles';
import { readRuby } from './ruby';
import { readBox, STRUCTURES } from './structures';
import type { Declarations } from './declarations';
import { asWordListItem } from './word-lists';

const PREFORMATTED = new Set(['pre', 'listing', 'xmp', 'plaintext']);

export function readFlow(nodes: HtmlNode[], look: Appearance, page: Page): SourceBlock[] {
  const text = new ParagraphBuilder();
  new FlowReader(page, text).readAll(nodes, look);
  text.close();
  return text.blocks;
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
    if (note) return void page.noteBlocks.set(note, page.read(element.childNodes, PLAIN));
    if (page.notes.backlinks.has(element) || page.titleLines.includes(element)) return;
    if (page.comments.has(element)) return warnOfComments(page.context);
    const math = mathElementOf(element);
    if (math) return this.readFormula(math, outer);
    const css = page.stylesheet.declarationsFor(element);
    const pageStart = notePrintedPage(element, page);
    if (pageStart) text.addAnchors([pageStart]);
    // Google Docs writes a page break as a hidden rule.
    if (breaksPage(css, 'before')) text.breakPage();
    if (pageStart || isOmitted(element, css, page.context.warnings))
      return this.keepAnchors(element);

    const look = appearanceOf(element, css, outer);
    const lineIndent = outer.role === 'verse' ? verseLineIndent(element) : undefined;
    if (lineIndent !== undefined && look.indent === outer.indent) look.indent += lineIndent;
    const block =
      BLOCK_TAGS.has(element.tagName) ||
      lineIndent !== undefined ||
      (outer.role === 'verse' && css.get('display') === 'block');
    if (block) text.close();
    if (block) look.styleName = attribute(element, 'class');
    this.setLanguage(element, look);
    text.addAnchors(linkedAnchors(element, page));
    if (block) this.readBlock(element, look, css);
    else this.readInline(element, look);
    if (breaksPage(css, 'after')) text.breakPage();
  }

  private readBlock(element: HtmlElement, look: Appearance, css: Declarations): void {
    const { page, text } = this;
    const { tagName } = element;
    const structure = STRUCTURES.get(tagName);
    if (structure) return text.addBlocks(structure(element, look, page));
    if (tagName === 'hr') return text.addBlocks([paragraph([], 'sceneBreak')]);
    if (PREFORMATTED.has(tagName)) return text.addBlocks(readPreformatted(element, look, page));

    const named = roleOf(element, element === page.titleCandidate);
    if ((named?.role === 'quote' || named?.role === 'aside') && holdsBlocks(element)) {
      return text.addBlocks(readBox(named.role, element, look, page));
    }
    const start = text.blocks.length;
    this.readAll(element.childNodes, named ? { ...look, ...named } : look);
    if (text.blocks.length === start && showsWhenEmpty(css, look)) text.add('', look);
    const last = text.close();
    if (text.blocks.length > start && tagName !== 'body') {
      applyBoxLayout([text.blocks[start], text.blocks.at(-1)], element, css, look);
    }
    if (last) asWordListItem(last, element, css);
    // The end of a group of lines is the end of a stanza.
    else if ((named ?? look).role === 'verse') text.addBlocks([paragraph([])]);
  }

  private readInline(element: HtmlElement, look: Appearance): void {
    const { page, text } = this;
    switch (element.tagName) {
      case 'br':
        return text.add('\n', look);
      case 'img':
        return text.addImage(readImage(element, page), look);
      case 'svg': {
        const drawing = readInlineDrawing(element, page);
        return drawing && text.addImage(drawing, look);
      }
      case 'a':
        return this.readLink(element, look);
      case 'input':
        return text.addText(attribute(element, 'checked') === undefined ? '☐ ' : '☑ ', look);
      case 'q':
        return this.readBetween('“”', element, look);
      case 'ruby':
        return readRuby(element).forEach((atom) => text.add(atom, look));
      default:
        this.readAll(element.childNodes, look);
    }
  }

  private readFormula(math: HtmlElement, look: Appearance): void {
    const formula = readMath(math);
    if (formula) this.text.add(formula, look);
  }

  private setLanguage(element: HtmlElement, look: Appearance): void {
    const tag = attribute(element, 'lang') ?? attribute(element, 'xml:lang');
    if (!tag || this.page.hasProofingMarks || /^(?:html|body)$/.test(element.tagName)) return;
    const language = normalizeLanguage(tag);
    const isOwn = language?.split('-')[0] === this.page.language?.toLowerCase().split('-')[0];
    look.language = isOwn ? undefined : language;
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
