import {
  append,
  type SourceBlock,
  type SourceParagraph,
  paragraph,
  shows,
} from '../../model/source/blocks';
import {
  isAnchor,
  isVisible,
  type Run,
  sharedStyles,
  STYLE,
  textOfRuns,
  textRun,
} from '../../model/source/runs';
import { isContentsHeading, type StyleMeaning } from '../../model/source/style-names';
import {
  child,
  children,
  descendants,
  textOf,
  type XmlElement,
} from '../../support/xml/xml-element';
import { Fields } from './fields';
import { overlay, type ParagraphFormat, readParagraphFormat, valueOf } from './formats';
import type { ParagraphNumber } from './numbering';
import { readBookmark, RunReader } from './run-reader';
import { chosenAlternative, type Story, warnOfContents, warnOfTrackedChanges } from './story';
import { withOutlineLevel } from './styles';
import { readTable } from './tables';

const LONGEST_HEADING = 300;

/** Reads a sequence of paragraphs and tables. */
export class BlockReader {
  private readonly drafts: SourceBlock[] = [];
  private readonly fields = new Fields();
  /** What begins the next paragraph: a drop capital, or text whose paragraph mark was deleted. */
  private carried: Run[] = [];
  private pageBreak = false;

  constructor(private readonly story: Story) {}

  readAll(parent: XmlElement | undefined): this {
    for (const element of children(parent)) this.read(element);
    return this;
  }

  read(element: XmlElement): void {
    switch (element.name) {
      case 'w:p':
        return this.readParagraph(element);
      case 'w:tbl':
        return append(this.drafts, readTable(element, this.story));
      case 'w:bookmarkStart':
        return append(this.carried, readBookmark(element, this.story));
      case 'w:del':
      case 'w:moveFrom':
        return warnOfTrackedChanges(this.story.warnings);
      case 'w:altChunk':
        return this.story.warnings.add(
          'EMBEDDED_DOCUMENT_OMITTED',
          'A document embedded in the file was left out. Open the file in Word and save it again to merge it in.',
        );
      case 'mc:AlternateContent':
        this.readAll(chosenAlternative(element));
        return;
      default:
        this.readAll(element);
    }
  }

  finish(): SourceBlock[] {
    if (this.carried.length > 0) this.drafts.push(paragraph(this.carried));
    return this.drafts;
  }

  private readParagraph(element: XmlElement): void {
    const { styles } = this.story;
    const properties = child(element, 'w:pPr');
    const style = styles.ofParagraph(valueOf(properties, 'w:pStyle'));
    const direct = readParagraphFormat(properties);
    const format = { ...style.paragraph, ...direct };
    const meaning = withOutlineLevel(style.meaning, direct.outlineLevel);
    if (this.fields.hidesText && isPastContents(element, meaning)) this.fields.abandon();

    const content = new RunReader(this.story, this.fields, overlay(styles.defaults, style.run));
    const wasHiding = this.fields.hidesText;
    content.read(element);
    this.fields.endParagraph();
    if (!wasHiding && this.fields.hidesText) this.dropContentsHeading();

    if (meaning?.role === 'contents') {
      warnOfContents(this.story.warnings);
      append(this.carried, content.pages.flat().filter(isAnchor));
    } else if (format.dropCap || this.isMarkDeleted(properties)) {
      append(this.carried, content.pages.flat());
    } else {
      this.addParagraphs(content, format, { role: meaning?.role ?? 'body', level: meaning?.level });
    }
    append(this.drafts, content.boxes);
    const section = child(properties, 'w:sectPr');
    if (section && valueOf(section, 'w:type') !== 'continuous') this.pageBreak = true;
  }

  private addParagraphs(
    content: RunReader,
    format: ParagraphFormat,
    { role, level }: Pick<SourceParagraph, 'role' | 'level'>,
  ): void {
    const { listId, listLevel = 0, indent = 0, hanging = 0 } = format;
    const number = listId === undefined ? undefined : this.story.numbering.next(listId, listLevel);
    const numberedPage = Math.max(
      content.pages.findIndex((runs) => runs.some(isVisible)),
      0,
    );
    content.pages.forEach((runs, page) => {
      const overlong = role === 'heading' && textOfRuns(runs).length > LONGEST_HEADING;
      const draft: SourceParagraph = {
        kind: 'paragraph',
        runs: this.carried.length > 0 ? [...this.carried, ...runs] : runs,
        role: overlong ? 'body' : role,
        level,
        align: content.displayEquation ? 'center' : format.align,
        indent: Math.max(indent - hanging, 0),
        pageBreakBefore: page > 0 || this.pageBreak || format.pageBreakBefore,
        illustration: content.illustration,
        listItem: undefined,
      };
      if (number && page === numberedPage) applyNumber(draft, number);
      this.drafts.push(draft);
      this.carried = [];
      this.pageBreak = false;
    });
  }

  private isMarkDeleted(properties: XmlElement | undefined): boolean {
    const mark = child(properties, 'w:rPr');
    if (!child(mark, 'w:del') && !child(mark, 'w:moveFrom')) return false;
    warnOfTrackedChanges(this.story.warnings);
    return true;
  }

  /** The word "Contents" would otherwise head an empty page. */
  private dropContentsHeading(): void {
    const above = this.drafts.slice(-3).findLast(shows);
    if (above?.kind !== 'paragraph') return;
    if (isContentsHeading(textOfRuns(above.runs))) above.runs = above.runs.filter(isAnchor);
  }
}

function isPastContents(element: XmlElement, meaning: StyleMeaning | undefined): boolean {
  return (
    !hasField(element) &&
    (meaning?.role === 'heading' ||
      descendants(element, 'w:t').map(textOf).join('').length > LONGEST_HEADING)
  );
}

function hasField(element: XmlElement): boolean {
  return children(element).some((inner) => inner.name === 'w:fldChar' || hasField(inner));
}

/** "Chapter 4" and "Figure 2" are part of the text; only a bare number or bullet makes a list. */
function applyNumber(draft: SourceParagraph, { text, ...item }: ParagraphNumber): void {
  const worded = /\p{L}{2}.*\s|[第章]/u.test(text.trim());
  const listed = draft.role !== 'heading' && draft.role !== 'caption' && draft.align !== 'center';
  if (listed && !worded) draft.listItem = item;
  if (text === '' || (draft.listItem && item.marker !== 'none')) return;
  const styles = sharedStyles(draft.runs) & (STYLE.strong | STYLE.emphasis);
  draft.runs = [textRun(`${text.trim()} `, styles), ...draft.runs];
}
