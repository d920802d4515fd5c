const CLOSERS = `"'”’“»«›)\\]」』）_*`;
const SENTENCE_END = new RegExp(`[.!?…。！？؟।][${CLOSERS} ]*$`);
const CLAUSE_END = /[,;:，；：、،]$/;
const SPEECH_START = /^[-–—―"“‘'„«»「『]/;
const ORNAMENTS = /^[#*=_~+•·◆❦|<[\s]+|[#*=_~+•·◆❦|>\]\s]+$/g;
const DASHED = /^[-–—]+ ?(.*?[^-–— ]) ?[-–—]+$/;

export function endsSentence(text: string): boolean {
  return SENTENCE_END.test(text.slice(-6));
}

export function endsClause(text: string): boolean {
  return CLAUSE_END.test(text.slice(-1));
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
  return text.replace(/\s+/g, ' ').trim();
}

/** A short line without the marks typed round it: `*** One ***`, `- 1 -`, `_Preface_`. */
export function withoutOrnaments(line: string): string {
  const plain = collapseSpace(line);
  if (/^[\p{L}\p{N}]/u.test(plain) && /[[<_*]/.test(plain)) return plain;
  const bare = plain.replace(ORNAMENTS, '');
  return DASHED.exec(bare)?.[1] ?? bare;
}

/** Lower case without accents, for looking words up. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/\p{M}/gu, '') : lower;
}

/** What two printings of one heading have in common. */
export function comparable(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}]+/gu, '');
}
