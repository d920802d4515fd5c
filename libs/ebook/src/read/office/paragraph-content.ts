import { append } from '../../model/source/blocks';
import { anchorRun, type Atom, isVisible, type Link, type Run } from '../../model/source/runs';
import { warnOfHiddenText } from '../shared-warnings';
import type { Drawing, TextBox } from './drawing';
import { Fields } from './fields';
import { HIDDEN, type RunFormat } from './formats';
import type { OfficeDocument } from './office-document';
import { plainRun, pushText } from './scripts';
import { isSymbolFont, symbolCharacter } from './symbols';
import { type ParagraphWarning, symbolOmitted, warnOfContents } from './warnings';

/** The part of a paragraph that lies between two page breaks. */
export interface ParagraphPart {
  runs: Run[];
  /** Each with the count of runs that come before its anchor. */
  boxes?: (TextBox & { anchor: number })[];
  illustration?: boolean;
  drawnLine?: boolean;
  warnings?: ParagraphWarning[];
}

/** Gathers what is inside one paragraph. */
export class ParagraphContent {
  private part: ParagraphPart = { runs: [] };
  readonly parts = [this.part];
  /** The link around what is being added. */
  link?: Link;
  /** The next text is a note's own mark, which the book replaces with a number. */
  customMarkFollows = false;
  /** Whether a field was hiding the text when the paragraph began. */
  readonly beganHidden: boolean;
  private repeatedCitation?: { runs: Run[]; part: ParagraphPart; start: number };

  constructor(
    private readonly document: OfficeDocument,
    readonly fields = new Fields(),
  ) {
    this.beganHidden = fields.hidesText;
  }

  get runs(): Run[] {
    return this.parts.flatMap(({ runs }) => runs);
  }

  get isBlank(): boolean {
    return !this.parts.some(
      ({ runs, boxes, drawnLine }) => boxes || drawnLine || runs.some(isVisible),
    );
  }

  add(atom: Atom, format: RunFormat): void {
    if (!this.hides(format)) this.part.runs.push(plainRun(atom, format, this.currentLink));
  }

  addText(text: string, format: RunFormat): void {
    if (this.customMarkFollows) {
      this.customMarkFollows = false;
    } else if (isSymbolFont(format.font)) {
      for (const one of text) this.addSymbol(format.font, one.codePointAt(0) ?? 0, format);
    } else if (!this.hides(format)) {
      pushText(this.part.runs, text, format, this.currentLink);
    }
  }

  addSymbol(font: string | undefined, code: number, format: RunFormat): void {
    const character = symbolCharacter(font, code);
    if (this.customMarkFollows) this.customMarkFollows = false;
    else if (character) this.add(character, format);
    else this.warn(symbolOmitted(font));
  }

  addAnchor(name: string): void {
    this.part.runs.push(anchorRun(name));
  }

  addRuby(base: string, annotation: string, format: RunFormat): void {
    if (base && annotation.trim()) this.add({ kind: 'ruby', base, annotation }, format);
    else this.addText(base, format);
  }

  addDrawing({ atoms, boxes, line, warning }: Drawing, format: RunFormat): void {
    if (this.hides(format)) return;
    const { part } = this;
    for (const box of boxes) (part.boxes ??= []).push({ ...box, anchor: part.runs.length });
    for (const atom of atoms) this.add(atom, format);
    part.illustration ||= atoms.some((atom) => typeof atom === 'string' || atom.kind === 'image');
    part.drawnLine ||= line;
    if (warning) this.warn(warning);
  }

  breakPage(): void {
    this.parts.push((this.part = { runs: [] }));
  }

  /** Ends a field's instruction. What follows is the result that the program stored. */
  separateField(): void {
    const field = this.fields.separate();
    if (field?.contents) warnOfContents(this.document.warnings);
    if (field?.citedNote) {
      const runs = this.document.citations.citeAgain(field.citedNote);
      this.repeatedCitation = { runs, part: this.part, start: this.part.runs.length };
    }
  }

  endField(format: RunFormat): void {
    this.separateField();
    if (this.repeatedCitation) {
      const { runs, part, start } = this.repeatedCitation;
      append(
        runs,
        part.runs.slice(start).filter(({ atom }) => typeof atom === 'string'),
      );
      this.repeatedCitation = undefined;
    }
    const { symbol, ruby } = this.fields.end() ?? {};
    if (symbol) this.addSymbol(symbol.font, symbol.code, format);
    if (ruby) this.addRuby(ruby.base, ruby.annotation, format);
  }

  private warn(warning: ParagraphWarning): void {
    const warnings = (this.part.warnings ??= []);
    if (warnings.at(-1)?.message !== warning.message) warnings.push(warning);
  }

  private get currentLink(): Link | undefined {
    return this.link ?? this.fields.link;
  }

  private hides({ on }: RunFormat): boolean {
    if (this.fields.hidesText) return true;
    if (on & HIDDEN) warnOfHiddenText(this.document.warnings);
    return (on & HIDDEN) !== 0;
  }
}
