import { child, textOf, type XmlElement } from '../../support/xml/xml-element';
import { toLink } from '../office/fields';
import { overlay, type RunFormat } from '../office/formats';
import type { ParagraphContent } from '../office/paragraph-content';
import { warnOfComments } from '../office/warnings';
import { warnOfHiddenText } from '../shared-warnings';
import type { Link } from '../../model/source/runs';
import { readDrawing } from './drawings';
import { readLink } from './links';
import { integer } from './lists';
import type { Story } from './story';

const MOST_SPACES = 200;
const WHITE_SPACE = /[ \t\r\n]{2,}|[\t\r\n]/g;
/** LibreOffice's own bookmarks, which nothing links to. */
const PRIVATE_BOOKMARK = /^(_GoBack$|__DdeLink__|__UnoMark__)/;

/** Reads what is inside one paragraph. */
export class InlineReader {
  /** White space in the XML counts once, and not at all where a paragraph begins. */
  private afterSpace = true;

  constructor(
    private readonly story: Story,
    private readonly content: ParagraphContent,
  ) {}

  read(parent: XmlElement, format: RunFormat): void {
    for (const node of parent.children) {
      const deleted = this.story.deletions.open.size > 0;
      if (typeof node === 'string') {
        if (!deleted) this.addText(node, format);
      } else if (!deleted || /^text:(span|a|change-end)$/.test(node.name)) {
        this.readElement(node, format);
      }
    }
  }

  private addText(written: string, format: RunFormat): void {
    let text = written.replace(WHITE_SPACE, ' ');
    if (this.afterSpace && text.startsWith(' ')) text = text.slice(1);
    if (text === '') return;
    this.afterSpace = text.endsWith(' ');
    this.content.addText(text, format);
  }

  private readElement(element: XmlElement, format: RunFormat): void {
    const { name, attributes } = element;
    const { content, story } = this;
    switch (name) {
      case 'text:span':
        return this.read(
          element,
          overlay(format, story.styles.ofSpan(attributes['text:style-name']).run),
        );
      case 'text:a':
      case 'draw:a':
        return this.readLinked(element, readLink(attributes['xlink:href']), format);
      case 'text:bookmark-ref':
      case 'text:reference-ref':
      case 'text:sequence-ref':
        return this.readLinked(element, toLink(undefined, attributes['text:ref-name']), format);
      case 'text:bookmark':
      case 'text:bookmark-start':
      case 'text:reference-mark':
      case 'text:reference-mark-start':
      case 'text:sequence': {
        const anchor = attributes[name === 'text:sequence' ? 'text:ref-name' : 'text:name'];
        if (anchor && !PRIVATE_BOOKMARK.test(anchor)) content.addAnchor(anchor);
        return this.read(element, format);
      }
      case 'text:note-ref':
        return this.citeAgain(element, format);
      case 'text:soft-page-break':
        story.page++;
        return;
      case 'text:change-start':
      case 'text:change-end':
        return markChange(element, story);
      case 'office:annotation':
        return warnOfComments(story.document.warnings);
      case 'text:hidden-text':
        if (attributes['text:is-hidden'] === 'true')
          return warnOfHiddenText(story.document.warnings);
        return this.read(element, format);
      case 'text:number':
      case 'text:script':
      case 'office:event-listeners':
        return;
      default:
        if (this.addAtom(element, format)) this.afterSpace = false;
        else if (attributes['text:display'] !== 'none') this.read(element, format);
    }
  }

  /** False for an element that only wraps text, as fields do. */
  private addAtom(element: XmlElement, format: RunFormat): boolean {
    const { name, attributes } = element;
    const { content } = this;
    if (name === 'text:s') {
      const count = Math.max(integer(attributes['text:c']) ?? 1, 1);
      content.add(' '.repeat(Math.min(count, MOST_SPACES)), format);
    } else if (name === 'text:tab') {
      content.add('\t', format);
    } else if (name === 'text:line-break') {
      content.add('\n', format);
    } else if (name === 'text:note') {
      this.addNote(element, format);
    } else if (name === 'text:ruby') {
      const [base, reading] = ['text:ruby-base', 'text:ruby-text'].map((part) =>
        textOf(child(element, part)),
      );
      content.addRuby(base, reading, format);
    } else if (/^(draw|dr3d):/.test(name)) {
      content.addDrawing(readDrawing(element, this.story), format);
    } else {
      return false;
    }
    return true;
  }

  private readLinked(element: XmlElement, link: Link | undefined, format: RunFormat): void {
    const outer = this.content.link;
    this.content.link = link ?? outer;
    this.read(element, format);
    this.content.link = outer;
  }

  private addNote(element: XmlElement, format: RunFormat): void {
    const { story } = this;
    const { 'text:id': id, 'text:note-class': kind = 'footnote' } = element.attributes;
    const key = `${kind} ${++story.notes}`;
    const { citations } = story.document;
    if (id) citations.openBookmark(id, id);
    this.content.add(citations.cite(key), format);
    story.document.addNote(key, story.readBlocks(child(element, 'text:note-body')));
  }

  /** A cross-reference may show the note's page instead of its number. */
  private citeAgain(element: XmlElement, format: RunFormat): void {
    const { 'text:ref-name': id, 'text:reference-format': shows = 'text' } = element.attributes;
    if (shows !== 'text') return this.read(element, format);
    this.content.fields.begin(`NOTEREF "${id}"`);
    this.content.separateField();
    this.read(element, format);
    this.content.endField(format);
  }
}

/** Most programs move deleted text out of the body, but some leave it between two marks. */
export function markChange({ name, attributes }: XmlElement, { deletions }: Story): void {
  const id = attributes['text:change-id'];
  if (name === 'text:change-end') deletions.open.delete(id);
  else if (deletions.all.has(id)) deletions.open.add(id);
}
