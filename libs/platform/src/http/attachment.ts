const MAX_NAME_LENGTH = 60;

/** A Content-Disposition whose name survives in any script, on any file system. */
export function attachment(title: string, extension: string): string {
  const safe = title
    .toWellFormed()
    .replace(/[/\\|]/g, '-')
    .replace(/[\p{Cc}\p{Bidi_Control}\s:*?"<>]+/gu, ' ');
  const name = trimmed([...trimmed(safe)].slice(0, MAX_NAME_LENGTH).join('')) || 'book';
  const ascii = trimmed(name.normalize('NFKD').replace(/[^\w .,&'()!-]/g, ''));
  const fallback = /\w/.test(ascii) ? ascii : 'book';
  const encoded = encodeURIComponent(name).replace(
    /['()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  const ending = extension && `.${extension}`;
  return `attachment; filename="${fallback}${ending}"; filename*=UTF-8''${encoded}${ending}`;
}

function trimmed(name: string): string {
  return name.replace(/^[ .]+|[ .]+$/g, '');
}
