import type { Conventions } from './conventions';
import { type Edit, editsFor } from './edits';

const TYPED = /-{2,}|(?<![^ \u00a0\n]|«\u00a0)-(?= )|\.(?:[ \u00a0]?\.){2,}/g;
const LONGEST_DASH = 4;
const OPENS_DIALOGUE = /^(?:-(?=[\p{L}¿¡"«…])|— ?)/u;
/** A hyphen with a word on one side only, as in "-Ven -dijo él-." */
const BESIDE_WORD =
  /(?<=^|\s)-(?=[\p{L}¿¡"«…])|(?<=[\p{L}?!.…])-(?=[.,;:]|\s(?!(?:[yeou]|et|ou|и|или)\s))/gu;
const PAIRED = /(?<=\s)-[\p{L}¿¡][^\n-]{0,300}\s[^\n-]{0,60}[\p{L}?!]-(?=[\s.,;:])/gu;

/** Turns hyphens that stand for dashes into dashes, and three full stops into an ellipsis. */
export function setDashes(text: string, conventions: Conventions): Edit[] {
  if (!text.includes('-') && !/\.[ \u00a0]?\./.test(text)) return [];
  return editsFor(text, TYPED, (found, start) => {
    if (found[0] === '.') return ellipsis(found);
    const before = text.slice(Math.max(start - 4, 0), start);
    const after = text.slice(start + found.length, start + found.length + 4);
    return found === '-'
      ? spacedHyphen(before, after, conventions)
      : hyphens(found, before, after, conventions);
  });
}

/** Where a dash opens dialogue, a keyboard's hyphen often stands for it, and for those round "he said". */
export function setDialogueDashes(text: string, { dialogueDash, language }: Conventions): Edit[] {
  if (!dialogueDash || !text.includes('-')) return [];
  if (OPENS_DIALOGUE.test(text)) return editsFor(text, BESIDE_WORD, () => '—');
  if (language !== 'es') return [];
  return [...text.matchAll(PAIRED)]
    .flatMap(({ 0: found, index }) => [index, index + found.length - 1])
    .map((start) => ({ start, end: start + 1, text: '—' }));
}

/** A fourth stop ends the sentence. More than four are a leader or a row of dots. */
function ellipsis(found: string): string {
  const stops = found.split('.').length - 1;
  if (stops > 4) return found;
  return stops === 4 ? '.…' : '…';
}

function spacedHyphen(before: string, after: string, conventions: Conventions): string {
  if (before === '' || before.endsWith('\n')) return conventions.dialogueDash ? '—' : '-';
  const isSubtraction =
    /(\d|(?<!\p{L})[a-z]|\))\s$/u.test(before) && /^\s(\d|[a-z](?![\p{L}'’])|\()/u.test(after);
  const isRow = /[-–—]\s$/.test(before) || /^\s[-–—]/.test(after);
  return isSubtraction || isRow ? '-' : conventions.spacedDash;
}

function hyphens(found: string, before: string, after: string, conventions: Conventions): string {
  const isArrow = /<!?$/.test(before) || after.startsWith('>');
  const isOption =
    !conventions.dialogueDash && found === '--' && before.endsWith(' ') && /^[a-z]/.test(after);
  if (found.length > LONGEST_DASH || isArrow || isOption) return found;
  if (found.length === LONGEST_DASH) return '——';
  if (found.length === 3) return '—';
  return /\d$/.test(before) && /^\d/.test(after) ? '–' : conventions.dash;
}
