import { append, type SourceBlock } from '../../model/source/blocks';
import { anchorRun, type Atom, type Link, type Run, STYLE } from '../../model/source/runs';
import { warnOfEquations, warnOfHiddenText } from '../shared-warnings';
import { child, textOf, type XmlElement } from '../../support/xml/xml-element';
import { readDrawing } from './drawings';
import { equationRuns } from './equations';
import { type Fields, toLink } from './fields';
import { HIDDEN, overlay, readRunFormat, type RunFormat, valueOf } from './formats';
import { chosenAlternative, type Story, warnOfContents, warnOfTrackedChanges } from './story';
import { isSymbolFont, symbolCharacter, UNKNOWN_SYMBOL } from './symbols';

const CHARACTERS = new Map([
  ['w:tab', '\t'],
  ['w:ptab', '\t'],
  ['w:cr', '\n'],
  ['w:noBreakHyphen', '\u2011'],
]);

/** Italics inside an italic paragraph are upright, and likewise bold. */
const TOGGLED = STYLE.emphasis | STYLE.strong;

/** Reads what is inside one paragraph. */
export class RunReader {
  /** A page break starts a new list. */
  readonly pages: Run[][] = [[]];
  readonly boxes: SourceBlock[] = [];
  illustration = false;
  displayEquation = false;
  private link?: Link;
  private repeatedCitation?: Run[];
  private customMarkFollows = false;

  constructor(
    private readonly story: Story,
    private readonly fields: Fields,
    private readonly base: RunFormat,
  ) {}

  read(parent: XmlElement | undefined, format = this.base): void {
    for (const element of parent?.children ?? []) {
      if (typeof element !== 'string') this.readElement(element, format);
    }
  }

  private readElement(element: XmlElement, format: RunFormat): void {
    const { name, attributes } = element;
    switch (name) {
      case 'w:r':
        return this.read(element, this.formatOf(child(element, 'w:rPr')));
      case 'w:t':
        return this.addText(textOf(element), format);
      case 'w:rPr':
      case 'w:pPr':
      case 'w:sdtPr':
        return;
      case 'w:br':
        if (attributes['w:type'] === 'page') this.pages.push([]);
        else this.add('\n', format);
        return;
      case 'w:sym':
        return this.addSymbol(
          attributes['w:font'],
          parseInt(attributes['w:char'] ?? '', 16),
          format,
        );
      case 'w:hyperlink':
        return this.readLink(element);
      case 'w:instrText':
        return this.fields.instruct(textOf(element));
      case 'w:fldChar':
        return this.markField(attributes['w:fldCharType'], format);
      case 'w:fldSimple':
        return this.readSimpleField(element, format);
      case 'w:bookmarkStart':
        return append(this.runs, readBookmark(element, this.story));
      case 'w:bookmarkEnd':
        return this.story.citations.closeBookmark(attributes['w:id'] ?? '');
      case 'w:footnoteReference':
      case 'w:endnoteReference':
        return this.cite(element, format);
      case 'w:drawing':
      case 'w:pict':
      case 'w:object':
        return this.addDrawing(element, format);
      case 'm:oMath':
      case 'm:oMathPara':
        return this.addEquation(element);
      case 'w:ruby':
        return this.addRuby(element, format);
      case 'mc:AlternateContent':
        return this.read(chosenAlternative(element), format);
      case 'w:del':
      case 'w:moveFrom':
        return warnOfTrackedChanges(this.story.warnings);
      case 'w:ins':
      case 'w:moveTo':
        warnOfTrackedChanges(this.story.warnings);
        return this.read(element, format);
      case 'w:commentReference':
        return this.story.warnings.add('COMMENTS_OMITTED', "The file's comments were left out.");
      default:
        if (CHARACTERS.has(name)) this.add(CHARACTERS.get(name) as string, format);
        else this.read(element, format);
    }
  }

  private get runs(): Run[] {
    return this.pages[this.pages.length - 1];
  }

  private formatOf(properties: XmlElement | undefined): RunFormat {
    if (!properties) return this.base;
    const style = this.story.styles.get(valueOf(properties, 'w:rStyle')).run;
    const toggled = this.base.on & style.on & TOGGLED;
    const styled = overlay(this.base, toggled ? overlay(style, { on: 0, off: toggled }) : style);
    return overlay(styled, readRunFormat(properties));
  }

  private add(atom: Atom, { on, size }: RunFormat): void {
    if (this.fields.hidesText) return;
    if (on & HIDDEN) return warnOfHiddenText(this.story.warnings);
    const run = { atom, styles: on, link: this.link ?? this.fields.link, size };
    this.runs.push(run);
    this.repeatedCitation?.push(run);
  }

  private addText(text: string, format: RunFormat): void {
    if (this.customMarkFollows) {
      this.customMarkFollows = false;
    } else if (isSymbolFont(format.font)) {
      for (const one of text.split('')) this.addSymbol(format.font, one.charCodeAt(0), format);
    } else {
      this.add(text.replaceAll('\n', ' '), format);
    }
  }

  private addSymbol(font: string | undefined, code: number, format: RunFormat): void {
    const character = symbolCharacter(font, code);
    if (this.customMarkFollows) {
      this.customMarkFollows = false;
    } else if (character !== UNKNOWN_SYMBOL) {
      this.add(character, format);
    } else {
      this.story.warnings.add(
        'SYMBOL_OMITTED',
        `A symbol in the font "${font ?? 'unknown'}" was left out. Use a Unicode character instead.`,
      );
    }
  }

  private readLink(element: XmlElement): void {
    const { attributes } = element;
    const outer = this.link;
    const url = this.story.relationships.get(attributes['r:id'] ?? '')?.target;
    this.link = toLink(url, attributes['w:anchor']);
    this.read(element);
    this.link = outer;
  }

  private readSimpleField(element: XmlElement, format: RunFormat): void {
    this.fields.begin(element.attributes['w:instr']);
    this.markField('separate', format);
    this.read(element);
    this.markField('end', format);
  }

  private markField(mark: string | undefined, format: RunFormat): void {
    if (mark === 'begin') return this.fields.begin();
    const { contents, symbol, citedNote } = this.fields.separate() ?? {};
    if (contents) warnOfContents(this.story.warnings);
    if (citedNote) this.repeatedCitation = this.story.citations.citeAgain(citedNote);
    if (mark !== 'end') return;
    if (symbol) this.addSymbol(symbol.font, symbol.code, format);
    this.repeatedCitation = undefined;
    this.fields.end();
  }

  private cite({ name, attributes }: XmlElement, format: RunFormat): void {
    const kind = name === 'w:footnoteReference' ? 'footnote' : 'endnote';
    this.add(this.story.citations.cite(`${kind} ${attributes['w:id']}`), format);
    this.customMarkFollows = /^(1|true|on)$/.test(attributes['w:customMarkFollows'] ?? '');
  }

  private addDrawing(element: XmlElement, format: RunFormat): void {
    const { atoms, boxes } = readDrawing(element, this.story);
    for (const atom of atoms) this.add(atom, format);
    append(this.boxes, boxes);
    this.illustration ||= atoms.length > 0;
  }

  private addEquation(element: XmlElement): void {
    for (const { atom, styles } of equationRuns(element)) this.add(atom, { on: styles, off: 0 });
    this.displayEquation ||= element.name === 'm:oMathPara';
    warnOfEquations(this.story.warnings);
  }

  private addRuby(element: XmlElement, format: RunFormat): void {
    this.read(child(element, 'w:rubyBase'));
    this.add('（', format);
    this.read(child(element, 'w:rt'));
    this.add('）', format);
  }
}

export function readBookmark({ attributes }: XmlElement, story: Story): Run[] {
  const name = attributes['w:name'];
  if (!name || name === '_GoBack') return [];
  story.citations.openBookmark(attributes['w:id'] ?? '', name);
  return [anchorRun(name)];
}
