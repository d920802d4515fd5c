export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function fileSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function dateOf(time: string | undefined, timeStyle?: 'short'): string | undefined {
  return time && new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle });
}

export function languageName(tag: string | undefined): string | undefined {
  try {
    return tag === 'und'
      ? undefined
      : tag && new Intl.DisplayNames('en', { type: 'language' }).of(tag);
  } catch {
    return tag;
  }
}

/** The service's messages begin with a field's name in the API, and have no full stop. */
export function asSentence(message: string): string {
  const text = message.replace(/^(isbn|asin)\b/, (name) => name.toUpperCase());
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.!?]$/.test(text) ? '' : '.'}`;
}
