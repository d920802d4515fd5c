import { paragraph } from '../../model/source/blocks';
import type { RunFormat } from '../office/formats';
import type { OfficeDocument } from '../office/office-document';
import { ParagraphContent } from '../office/paragraph-content';
import { warnOfComments } from '../office/warnings';

const MARK =
  /(\{\\Scrv_(?:annot|fn=|ps=)|\\end_Scrv_(?:annot|fn|ps)\}|<!?\$Scr(?:_\w{1,2}::\d{1,4}|KeepWithNext)>)/;
const HEADING = /^<\$Scr_H::([1-9])/;

/** Scrivener's links to its own comments and documents, which lead nowhere in a book. */
export const SCRIVENER_LINK = /"scriv(cmt|lnk):/;

/**
 * The files of a Scrivener project, unlike a compiled manuscript, hold footnotes, private
 * annotations and headings as marks in the text itself.
 */
export class ScrivenerMarks {
  /** Of the paragraph that is being read, from 0. */
  outlineLevel?: number;
  private inAnnotation = false;
  private note?: ParagraphContent;

  constructor(
    private readonly document: OfficeDocument,
    private readonly noteKey: () => string,
  ) {}

  /** Whether a paragraph's end belongs to a note or an annotation, and not to the text. */
  get isOpen(): boolean {
    return this.inAnnotation || this.note !== undefined;
  }

  addText(text: string, format: RunFormat, content: ParagraphContent): void {
    if (!this.isOpen && !text.includes('Scr')) return content.addText(text, format);
    text.split(MARK).forEach((piece, index) => {
      if (index % 2 === 1) this.obey(piece, format, content);
      else if (piece !== '' && !this.inAnnotation) (this.note ?? content).addText(piece, format);
    });
  }

  private obey(mark: string, format: RunFormat, content: ParagraphContent): void {
    const { document, note } = this;
    const level = HEADING.exec(mark)?.[1];
    if (level) this.outlineLevel = Number(level) - 1;
    if (mark.includes('_annot')) {
      this.inAnnotation = mark.startsWith('{');
      warnOfComments(document.warnings);
    } else if (mark.endsWith('fn=')) {
      this.note ??= new ParagraphContent(document);
    } else if (mark.endsWith('fn}') && note) {
      const key = this.noteKey();
      const block = paragraph(note.runs);
      document.paragraphs.push(block);
      document.addNote(key, [block]);
      content.add(document.citations.cite(key), format);
      this.note = undefined;
    }
  }
}
