export interface Warning {
  code: string;
  message: string;
}

const MESSAGES_PER_CODE = 5;

/** Collects what was left out or repaired, and stays small however often a fault repeats. */
export class Warnings {
  private readonly byCode = new Map<string, Set<string>>();

  add(code: string, message: string): void {
    const messages = this.byCode.get(code) ?? new Set<string>();
    this.byCode.set(code, messages.add(message));
  }

  list(): Warning[] {
    return [...this.byCode].flatMap(([code, messages]) => {
      const shown = [...messages].slice(0, MESSAGES_PER_CODE);
      const more = messages.size - shown.length;
      if (more > 0) shown.push(`There ${more > 1 ? 'are' : 'is'} ${more} more of the same kind.`);
      return shown.map((message) => ({ code, message }));
    });
  }
}
