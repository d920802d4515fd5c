const LONGEST_MARK = 200;
const SYMBOLS = /^(?:[*#~•·⁂§∗⁎＊※_=+^°¤†‡<>|/\\.:\p{Pd}\p{So}\p{Sm}\p{Co}・＿＝〜～\s]\ufe0f?)+$/u;
/** Silence, the remains of a listing, and what is typed as a face. */
const NOT_A_BREAK = /^(?:[.:|/\\<>^\s]{1,2}|\.+|[=+×÷]|[>^=;:-]_+[<^=;:-]|[:=]-?[/\\|*]|\ufffd+)$/;
export const BOX_SIDE = /^[│┃┌-╋║-╰]/;
const EMOJI = /\p{Emoji_Presentation}/u;
const LETTERS_AS_ORNAMENT =
  /^[-~=*.\s]*(?:o\.?[O0]\.?o|[O0]o[O0]|o+[O0]+o+|(?:[xX][-\s]?){3,}|(?:o[-\s]){2,}o|(?:[oO0][xX]){2,}[oO0]?|(?<=[-~=*] ?)[oOxX0](?= ?[-~=*]))[-~=*.\s]*$/;
/** Alone or mixed, these signs are a word or an oath. */
const REPEATED_SIGN = /^([&%@$])(?: ?\1){2,}$/;
const BREAK_IN_WORDS =
  /^(?:[-–—~=*[(<{/# ]*(?:scene|line|section) ?|[-–—~=[]+ ?)break[-–—~=*\])>}/# ]*$/i;
const BRACKETED_STARS = /^[[(] ?\*(?: ?\*){2,} ?[\])]$/;
/** Three letters or more with a vowel among them are a word, as in `--BANG--`. */
const FRAMED_INITIALS =
  /^[-–—~*=+#_|•°^][-–—~*=+#_|•°^.: ]*(?:[A-Z\dxo]{1,2}|[B-DF-HJ-NP-TV-Z\dxo/&]{3,6})[-–—~*=+#_|•°^.: ]*[-–—~*=+#_|•°^]$/;
/** With a vowel it is a laugh or a cry, and with only these letters a hum or a snore. */
const REPEATED_LETTERS =
  /^(?![hmrsz]+$)(?!.*[aeiu])(?:([a-z\d][a-z\d~*.-]{0,3}?)\1{2,}[a-z\d]{0,2}|[xo])$/i;
/** Any keyboard has these, so they say "break" and nothing about how it should look. */
const KEYBOARD_MARKS = /^[\x20-\x7e\s\p{Pd}•·∗⁎＊＿＝〜～・─━═]*$/u;

/** A line such as `* * *`, `#`, `—`, `~oOo~`, `❦` or `[scene break]`. */
export function isSceneBreakMark(text: string): boolean {
  if (text.length > LONGEST_MARK) return false;
  if (!SYMBOLS.test(text))
    return (
      text.length < 40 &&
      ((LETTERS_AS_ORNAMENT.test(text) && text !== 'XXX') ||
        REPEATED_SIGN.test(text) ||
        BRACKETED_STARS.test(text) ||
        BREAK_IN_WORDS.test(text))
    );
  return !NOT_A_BREAK.test(text) && !EMOJI.test(text) && !BOX_SIDE.test(text);
}

/** A line such as `~*~JB~*~` or `JBJBJB`, which parts scenes only if it comes again and again. */
export function isLetteredMark(text: string): boolean {
  return FRAMED_INITIALS.test(text) || REPEATED_LETTERS.test(text);
}

/** The author's own ornament, if the mark is one that the book should show. */
export function ornamentIn(mark: string): string | undefined {
  return KEYBOARD_MARKS.test(mark) || /[\p{Co}\ufffd]/u.test(mark) || mark.length > 20
    ? undefined
    : mark;
}
