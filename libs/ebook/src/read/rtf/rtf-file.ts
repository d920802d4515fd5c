import type { BookMetadata } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import { OfficeDocument } from '../office/office-document';
import type { StyleSheet } from '../office/style';
import { warnOfHeaders } from '../office/warnings';
import { Fonts } from './fonts';
import { Formatting } from './formatting';
import { findGroup, groups } from './groups';
import { Lists } from './lists';
import type { Group } from './parse-rtf';
import { readStyles } from './styles';

const RUNNING_TEXT = /^(header|footer)[lrf]?$/;

/** What the body, the notes and the text boxes of an RTF file share: the tables of its header. */
export class RtfFile {
  readonly document: OfficeDocument;
  readonly fonts: Fonts;
  readonly lists = new Lists();
  styles: StyleSheet;
  properties: Partial<BookMetadata> = {};
  private notes = 0;

  constructor(source: string, context: ReadContext) {
    this.document = new OfficeDocument(context);
    this.fonts = new Fonts(source);
    this.styles = readStyles(undefined, new Formatting(this.fonts));
  }

  noteKey(kind = 'footnote'): string {
    return `${kind} ${++this.notes}`;
  }

  /** False for a group that is not about the file as a whole. */
  take(group: Group, formatting: Formatting): boolean {
    const { name } = group;
    if (name === 'fonttbl') this.fonts.readTable(group);
    else if (name === 'stylesheet') this.styles = readStyles(group, formatting.copy());
    else if (name === 'listtable') this.lists.readTable(group, formatting);
    else if (name === 'listoverridetable') this.lists.readOverrides(group);
    else if (name === 'info') this.readProperties(group, formatting);
    else if (!RUNNING_TEXT.test(name)) return false;
    else if (/\p{L}/u.test(formatting.plainText(group))) warnOfHeaders(this.document.warnings);
    return true;
  }

  /** `\upr` holds a property twice: in the code page, and then in Unicode. */
  private readProperties(info: Group, formatting: Formatting): void {
    const inUnicode = groups(info, 'upr').flatMap((pair) => groups(pair, 'ud'));
    const [title, author] = ['title', 'author'].map((name) => {
      const group = [...inUnicode, info].map((one) => findGroup(one, name)).find(Boolean);
      return formatting.plainText(group).trim();
    });
    this.properties = { title, author };
  }
}
