import { DEFAULT_LIMITS } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { Warnings } from '../../model/warnings';
import { readSource } from '../formats';
import { identifyManuscript } from '../identify/identify-manuscript';

const MAY_NAME_FILES = /!\[|<img|<link|^cover(?:[-_]image)? ?[:=]/im;
const LOCAL_FILE =
  /^(?![a-z][a-z\d+.-]*:|\/).*\.(?:png|jpe?g|gif|svg|webp|avif|tiff?|bmp|hei[cf]|emf|wmf|css)$/i;

/**
 * The pictures and stylesheets that a Markdown or HTML file names in or below its own folder, as
 * paths from there. Empty for any other file.
 */
export function picturePathsIn(bytes: Uint8Array, fileName: string): string[] {
  if (!MAY_NAME_FILES.test(Buffer.from(bytes).toString('latin1').replaceAll('\0', ''))) return [];
  const context = { limits: DEFAULT_LIMITS, warnings: new Warnings(), submitted: {} };
  const paths = new Set<string>();
  const find = (address: string): undefined => {
    const path = toPath(address);
    if (LOCAL_FILE.test(path) && !path.split('/').includes('..')) paths.add(path);
  };
  try {
    const manuscript = identifyManuscript({ kind: 'file', bytes, fileName }, context);
    if (manuscript.format === 'markdown' || manuscript.format === 'html') {
      readSource({ ...manuscript, surroundings: { find } }, context);
    }
  } catch (error) {
    // The conversion will name the fault.
    if (!(error instanceof ManuscriptError)) throw error;
  }
  return [...paths];
}

function toPath(address: string): string {
  const bare = address.trim().replace(/[?#].*$/s, '');
  const plain = (path: string): string => path.replaceAll('\\', '/').replace(/^(?:\.\/)+/, '');
  try {
    return plain(decodeURIComponent(bare));
  } catch {
    return plain(bare);
  }
}
