import type { ReadContext } from '../model/reader';
import type { WarningCode } from '../model/warning-codes';
import type { Place } from '../model/warnings';
import type { Passage } from './paragraphs/passage';

/** Holds the warnings about paragraphs until the chapters in which they stand are known. */
export class PlacedWarnings {
  private readonly waiting: { code: WarningCode; message: string; passage: Passage }[] = [];

  constructor(private readonly context: ReadContext) {}

  add(code: WarningCode, message: string, passage: Passage): void {
    this.waiting.push({ code, message, passage });
  }

  addOmission(code: WarningCode, message: string, passage: Passage): void {
    const remains = this.context.sentAsText
      ? ' The text is still readable in GetBook, which returns it as it was sent.'
      : '';
    this.add(code, message + remains, passage);
  }

  addUnplaced(code: WarningCode, message: string, place?: Place): void {
    this.context.warnings.add(code, message, place);
  }

  report(placeOf: (passage: Passage) => Place): void {
    for (const { code, message, passage } of this.waiting) {
      this.context.warnings.add(code, message, placeOf(passage));
    }
  }
}
