import type { SourceBlock } from '../../model/source/blocks';
import { anchorRun } from '../../model/source/runs';
import type { StyleMeaning } from '../../model/source/style-names';
import {
  child,
  children,
  descendants,
  textOf,
  type XmlElement,
} from '../../support/xml/xml-element';
import { BlockList, LONGEST_HEADING } from '../office/block-list';
import { Fields } from '../office/fields';
import type { ParagraphFormat, RunFormat } from '../office/formats';
import type { ParagraphNumber } from '../office/numbering';
import { ParagraphContent } from '../office/paragraph-content';
import { withOutlineLevel } from '../office/style';
import { warnOfTrackedChanges } from '../office/warnings';
import { readParagraphFormat, valueOf } from './formats';
import { openBookmark, RunReader } from './run-reader';
import { chosenAlternative, type Story } from './story';
import { readTable } from './tables';

/** Reads a sequence of paragraphs and tables. */
export class BlockReader {
  private readonly blocks: BlockList;
  private readonly fields = new Fields();

  constructor(private readonly story: Story) {
    this.blocks = new BlockList(story.document);
  }

  readAll(parent: XmlElement | undefined): this {
    for (const element of children(parent)) this.read(element);
    return this;
  }

  read(element: XmlElement): void {
    switch (element.name) {
      case 'w:p':
        return this.readParagraph(element);
      case 'w:tbl':
        return this.blocks.addBlocks(readTable(element, this.story));
      case 'w:sectPr':
        return this.endSection(element);
      case 'w:bookmarkStart': {
        const name = openBookmark(element, this.story);
        return this.blocks.carry(name ? [anchorRun(name)] : []);
      }
      case 'w:del':
      case 'w:moveFrom':
        return warnOfTrackedChanges(this.story.document.warnings);
      case 'w:altChunk':
        return this.blocks.addBlocks(this.story.readEmbedded(element.attributes['r:id'] ?? ''));
      case 'm:oMath':
      case 'm:oMathPara':
        return this.readParagraph({ name: 'w:p', attributes: {}, children: [element] });
      case 'mc:AlternateContent':
        this.readAll(chosenAlternative(element));
        return;
      default:
        this.readAll(element);
    }
  }

  finish(): SourceBlock[] {
    return this.blocks.finish();
  }

  private readParagraph(element: XmlElement): void {
    const { styles, document } = this.story;
    const properties = child(element, 'w:pPr');
    const style = styles.ofParagraph(valueOf(properties, 'w:pStyle'));
    const direct = properties && readParagraphFormat(properties);
    const format = direct ? { ...style.paragraph, ...direct } : style.paragraph;
    const meaning = withOutlineLevel(style.meaning, direct?.outlineLevel);
    if (this.fields.hidesText && isPastContents(element, meaning)) this.fields.abandon();

    const content = new ParagraphContent(document, this.fields);
    new RunReader(this.story, content, style.run).read(element);
    const mark = child(properties, 'w:rPr');
    if (child(mark, 'w:del') ?? child(mark, 'w:moveFrom')) {
      warnOfTrackedChanges(document.warnings);
      this.blocks.joinToNext(content);
    } else {
      const number = this.numberOf(format, mark, style.run);
      this.blocks.addParagraph(content, { name: style.name, meaning, paragraph: format }, number);
    }
    const section = child(properties, 'w:sectPr');
    if (section) this.endSection(section);
  }

  private endSection(section: XmlElement): void {
    const type = valueOf(section, 'w:type');
    this.blocks.endSection(type !== 'continuous' && type !== 'nextColumn');
  }

  /** A number is spelled in the language of the paragraph's mark. */
  private numberOf(
    { listId, listLevel = 0 }: ParagraphFormat,
    mark: XmlElement | undefined,
    base: RunFormat,
  ): ParagraphNumber | undefined {
    if (listId === undefined) return undefined;
    const { numbering, document } = this.story;
    const language = valueOf(mark, 'w:lang') ?? base.language;
    return numbering.next(listId, listLevel, language ?? document.context.submitted.language);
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
