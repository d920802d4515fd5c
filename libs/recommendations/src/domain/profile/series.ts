const NUMBERED =
  /(?:#|\b(?:book|vol\.?|volume|tome|tomo|band|libro)\s)\s?(\d{1,3}(?:\.\d)?)(?!\d)/i;
const LAST_NUMBER = /(?<!\d)(\d{1,3})\W?$/;

/** The given number, or that in `Ebb (Tides, #2)`, `Tides, Book 2` or the series `Tides 2`. Else 0. */
export function volumeOf(heading: string, series?: string, given?: number): number {
  const number = given ?? NUMBERED.exec(heading)?.[1] ?? LAST_NUMBER.exec(series ?? '')?.[1];
  if (number === undefined) return series ? 1 : 0;
  return Math.max(Number(number), 1);
}
