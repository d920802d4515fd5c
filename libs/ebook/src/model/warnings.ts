import type { WarningCode } from './warning-codes';

/** A paragraph of the manuscript, named as a correction names it. */
export interface Place {
  at: string;
  occurrence: number;
  /** The title of the outline entry that holds it. */
  chapter?: string;
}

export interface Warning extends Partial<Place> {
  code: WarningCode;
  message: string;
}

const MESSAGES_PER_CODE = 5;
/** The author is owed each of these, since each answers a correction of their own. */
const ALWAYS_LISTED: readonly WarningCode[] = ['TEXT_OMITTED', 'CORRECTION_UNMATCHED'];

/** Collects what was left out or repaired, and stays small however often a fault repeats. */
export class Warnings {
  private readonly byCode = new Map<WarningCode, Map<string, Warning>>();

  add(code: WarningCode, message: string, place?: Place): void {
    const warnings = this.byCode.get(code) ?? new Map<string, Warning>();
    const key = place ? `${message}\n${place.at}\n${place.occurrence}` : message;
    this.byCode.set(code, warnings.set(key, { code, message, ...place }));
  }

  list(): Warning[] {
    return [...this.byCode].flatMap(([code, warnings]) => {
      const all = [...warnings.values()];
      const more = all.length - MESSAGES_PER_CODE;
      if (more <= 0 || ALWAYS_LISTED.includes(code)) return all;
      const message = `There ${more > 1 ? 'are' : 'is'} ${more} more of the same kind.`;
      return [...all.slice(0, MESSAGES_PER_CODE), { code, message }];
    });
  }
}
