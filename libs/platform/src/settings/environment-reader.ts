export type Environment = Record<string, string | undefined>;

/** Reads typed values and gathers every problem, so that one start reports them all. */
export class EnvironmentReader {
  private readonly problems: string[] = [];

  constructor(private readonly environment: Environment) {}

  text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  list(name: string): string[] {
    return (this.text(name) ?? '').split(',').flatMap((entry) => entry.trim() || []);
  }

  integer(name: string, fallback: number, min = 1, max = Number.MAX_SAFE_INTEGER): number {
    const text = this.text(name);
    if (text === undefined) return fallback;
    const value = Number(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
    this.reject(`${name} must be a whole number ${range}, not "${text}"`);
    return fallback;
  }

  choice<Choice extends string>(
    name: string,
    choices: readonly Choice[],
    fallback = choices[0],
  ): Choice {
    const text = this.text(name);
    if (text === undefined) return fallback;
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (!choice) this.reject(`${name} must be one of ${choices.join(', ')}, not "${text}"`);
    return choice ?? fallback;
  }

  reject(problem: string): void {
    this.problems.push(problem);
  }

  assertValid(): void {
    if (this.problems.length > 0) throw new Error(`Bad settings: ${this.problems.join('; ')}`);
  }
}
