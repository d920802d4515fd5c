import type { SourceBlock } from '../../model/source/blocks';
import { BlockList } from '../office/block-list';
import { Fields } from '../office/fields';
import type { RunFormat } from '../office/formats';
import { ParagraphContent } from '../office/paragraph-content';
import { withOutlineLevel } from '../office/style';
import { warnOfTrackedChanges } from '../office/warnings';
import type { Formatting, RtfParagraph } from './formatting';
import type { Control } from './parse-rtf';
import type { RtfFile } from './rtf-file';
import { ScrivenerMarks } from './scrivener';
import { Tables } from './tables';

// eslint-disable-next-line no-control-regex
const UNUSUAL = /[\0-\x08\x0b-\x1f\u2028\u2029\ufeff\ufffc]/g;
/** The Mac writes its line breaks as characters. */
const LINE_BREAKS = '\x0b\u2028\u2029';

/** Makes paragraphs and tables of text, in which RTF only marks where each of them ends. */
export class Paragraphs {
  /** The number or bullet that the program showed before the paragraph. */
  storedNumber?: string;
  private current: ParagraphContent;
  private readonly fields = new Fields();
  private readonly blocks: BlockList;
  private readonly tables: Tables;
  private readonly scrivener: ScrivenerMarks;
  /** Text waits until its formatting changes, since each `\u` is a control word of its own. */
  private waiting = '';
  private waitingFormat?: RunFormat;
  /** That of the latest text, for a last paragraph that has no end. */
  private layout: RtfParagraph = {};
  private sectionBegan = false;
  private sectionsStartPages = true;

  constructor(private readonly file: RtfFile) {
    const { document } = file;
    this.current = new ParagraphContent(document, this.fields);
    this.blocks = new BlockList(document);
    this.tables = new Tables(document, this.blocks);
    this.scrivener = new ScrivenerMarks(document, () => file.noteKey());
  }

  /** The paragraph that is being read, with all its text so far. */
  get content(): ParagraphContent {
    this.flush();
    return this.current;
  }

  addText(text: string, { run, paragraph, deleted }: Formatting): void {
    if (deleted) return warnOfTrackedChanges(this.file.document.warnings);
    if (run !== this.waitingFormat) this.flush();
    this.waiting += text;
    this.waitingFormat = run;
    this.layout = paragraph;
  }

  /** To be called before the formatting changes. */
  flush(): void {
    if (this.waiting === '' || !this.waitingFormat) return;
    const text = this.waiting.replace(UNUSUAL, (one) => (LINE_BREAKS.includes(one) ? '\n' : ''));
    this.waiting = '';
    if (text !== '') this.scrivener.addText(text, this.waitingFormat, this.current);
  }

  /** Takes the words that end or define a paragraph, a page, a section, a cell or a row. */
  obey(control: Control, formatting: Formatting): void {
    const { paragraph } = formatting;
    const nested = Math.max(paragraph.tableDepth ?? 0, 2);
    switch (control.word) {
      case 'par':
        if (this.scrivener.isOpen) return this.addText('\n', formatting);
        return this.end(paragraph, formatting);
      case 'page':
        return this.content.breakPage();
      case 'sect':
        if (!this.content.isBlank) this.end(paragraph, formatting);
        this.sectionBegan = true;
        return;
      case 'sectd':
      case 'sbkpage':
      case 'sbkodd':
      case 'sbkeven':
      case 'sbknone':
      case 'sbkcol':
        this.sectionsStartPages = control.word !== 'sbknone' && control.word !== 'sbkcol';
        return;
      case 'cell':
      case 'nestcell': {
        const tableDepth = control.word === 'cell' ? 1 : nested;
        this.end({ ...paragraph, tableDepth }, formatting);
        return this.tables.endCell(tableDepth);
      }
      case 'row':
        return this.tables.endRow(1);
      case 'nestrow':
        return this.tables.endRow(nested);
      default:
        this.tables.define(control);
    }
  }

  finish(): SourceBlock[] {
    if (!this.content.isBlank) this.end(this.layout);
    this.tables.finish();
    return this.blocks.finish();
  }

  private end(format: RtfParagraph, formatting?: Formatting): void {
    const { content, file } = this;
    const blocks = this.tables.blocksAt(format.tableDepth ?? 0);
    if (this.sectionBegan && this.sectionsStartPages) this.blocks.breakPage();
    this.sectionBegan = false;
    if (formatting?.deleted) {
      blocks.joinToNext(content);
    } else {
      const { name, meaning } = file.styles.get(`s${format.style ?? 0}`);
      const level = this.scrivener.outlineLevel ?? format.outlineLevel;
      const language = formatting?.run.language ?? file.document.context.submitted.language;
      const style = { name, meaning: withOutlineLevel(meaning, level), paragraph: format };
      blocks.addParagraph(content, style, file.lists.next(format, this.storedNumber, language));
    }
    this.storedNumber = this.scrivener.outlineLevel = undefined;
    this.current = new ParagraphContent(file.document, this.fields);
  }
}
