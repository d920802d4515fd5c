import { DEFAULT_LIMITS } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { Warnings } from '../../model/warnings';
import { identifyManuscript } from '../identify/identify-manuscript';

const MAY_NAME_FILES = /!\[|<img|<link|^cover(?:[-_]image)? ?[:=]/im;
const CODE = /^ {0,3}(```+)[^`\n]*\n[^]*?^ {0,3}\1|`[^`\n]+`/gm;
/** What stands before an address: a link's text, a reference's label, `![[`, an attribute or a key. */
const LEAD = String.raw`\]\(\s*<?|^ {0,3}\[[^\]\n]{1,200}\]:\s*<?|!\[\[|\b(?:src|href)\s*=\s*["']?|^cover(?:[-_]image)? ?[:=] *["']?`;
const FILE = String.raw`[^\n"<>[\]|]{1,300}?\.(?:png|jpe?g|gif|svg|webp|avif|tiff?|bmp|hei[cf]|emf|wmf|css)(?![\w./])`;
const ADDRESS = new RegExp(`(?:${LEAD})(${FILE})`, 'gim');
const ELSEWHERE = /^[a-z][a-z\d+.-]*:|^\/|(?:^|\/)\.\.\//i;

/**
 * The pictures and stylesheets that a Markdown or HTML file names in or below its own folder, as
 * paths from there. Empty for any other file. The text is searched and not parsed, since only the
 * conversion needs to know whether a picture is shown.
 */
export function picturePathsIn(bytes: Uint8Array, fileName: string): string[] {
  if (!MAY_NAME_FILES.test(Buffer.from(bytes).toString('latin1').replaceAll('\0', ''))) return [];
  const addresses = markupOf(bytes, fileName).matchAll(ADDRESS);
  const paths = Array.from(addresses, ([, address]) => toPath(address));
  return [...new Set(paths)].filter((path) => !ELSEWHERE.test(path));
}

function markupOf(bytes: Uint8Array, fileName: string): string {
  const context = { limits: DEFAULT_LIMITS, warnings: new Warnings(), submitted: {} };
  try {
    const manuscript = identifyManuscript({ kind: 'file', bytes, fileName }, context);
    if (manuscript.format === 'markdown') return manuscript.text.replace(CODE, '');
    return manuscript.format === 'html' ? manuscript.text : '';
  } catch (error) {
    // The conversion will name the fault.
    if (error instanceof ManuscriptError) return '';
    throw error;
  }
}

function toPath(address: string): string {
  const bare = address
    .trim()
    .replaceAll('&amp;', '&')
    .replace(/\\(?=[() _])/g, '');
  const plain = (path: string): string => path.replaceAll('\\', '/').replace(/^(?:\.\/)+/, '');
  try {
    return plain(decodeURIComponent(bare));
  } catch {
    return plain(bare);
  }
}
