const CLOSERS = codesOf(`"'”’“»«›)]」』）_* \u00a0`);
const MOST_CLOSERS = 5;
const SENTENCE_ENDS = codesOf('.!?…。！？؟।');
const CLAUSE_ENDS = codesOf(',;:，；：、،');
const SPEECH_START = /^[-–—―"“‘'„«»「『]/;
const ORNAMENTS = /^[#*=_~+•·◆❦|<[\s]+|[#*=_~+•·◆❦|>\]\s]+$/g;
const DASHED = /^[-–—]+ ?(.*?[^-–— ]) ?[-–—]+$/;

export function endsSentence(text: string): boolean {
  for (let at = text.length - 1; at >= 0 && at >= text.length - MOST_CLOSERS - 1; at--) {
    if (!CLOSERS.has(text.charCodeAt(at))) return SENTENCE_ENDS.has(text.charCodeAt(at));
  }
  return false;
}

export function endsClause(text: string): boolean {
  return CLAUSE_ENDS.has(text.charCodeAt(text.length - 1));
}

export function startsSpeech(text: string): boolean {
  return SPEECH_START.test(text);
}

export function startsLowerCase(text: string): boolean {
  return /^\p{Ll}/u.test(text);
}

/** Tolerates the odd small letter, as in "McTAVISH" or "STRAßE". */
export function isCapitals(text: string): boolean {
  return !/\p{Ll}{2}/u.test(text) && /\p{Lu}{2}/u.test(text);
}

/** Every word of some length starts with a capital. */
export function isTitleCase(text: string): boolean {
  return /^\P{L}*\p{Lu}/u.test(text) && !/ \p{Ll}{5}/u.test(text) && / \p{Lu}/u.test(text);
}

export function collapseSpace(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** A short line without the marks typed round it: `*** One ***`, `- 1 -`, `_Preface_`. */
export function withoutOrnaments(line: string): string {
  const plain = collapseSpace(line);
  if (/^[\p{L}\p{N}]/u.test(plain) && (/[[<_*]/.test(plain) || !plain.endsWith(']'))) return plain;
  const bare = plain.replace(ORNAMENTS, '');
  return DASHED.exec(bare)?.[1] ?? bare;
}

/** Lower case without accents, for looking words up. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[\u00c0-\u1fff]/.test(lower) ? lower.normalize('NFD').replace(/\p{M}/gu, '') : lower;
}

/** What two printings of one heading have in common. */
export function comparable(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}]+/gu, '');
}

function codesOf(characters: string): Set<number> {
  return new Set(Array.from(characters, (character) => character.charCodeAt(0)));
}
