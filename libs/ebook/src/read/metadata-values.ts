/** Files give keywords as a list, or as one text with commas between them. */
export function splitKeywords(values: string[]): string[] {
  const keywords = values.length === 1 ? values[0].split(/[,;，、]/) : values;
  return keywords.map((keyword) => keyword.trim()).filter(Boolean);
}

export function toSeriesNumber(value: string | undefined): number | undefined {
  return /^\d{1,6}(?:\.\d{1,3})?$/.test(value ?? '') ? Number(value) : undefined;
}
