const SYSTEM_PATH =
  /(?:^|\/)(?:\.[^/.]|__MACOSX\/|node_modules\/|__pycache__\/|~\$|(?:Thumbs\.db|desktop\.ini|Icon\r)$)|~$/i;
/** GitBook keeps a book's pictures and settings under hidden names. */
const GITBOOK = /(^|\/)\.(gitbook)/;

/** Whether a path, with `/` after each folder, is one that programs keep for themselves. */
export function isSystemPath(path: string): boolean {
  return SYSTEM_PATH.test(path.replace(GITBOOK, '$1$2'));
}
