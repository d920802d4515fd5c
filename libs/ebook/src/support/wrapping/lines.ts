/** What lies between a line and the text above it. */
export interface Room {
  blankBefore: number;
  pageBreakBefore: boolean;
}

/** A line that is not blank. */
export interface Line extends Room {
  /** Trimmed. */
  text: string;
  /** In columns. */
  indent: number;
}

const TAB_STOP = 8;
const WIDE = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60]/;
const RULE =
  /^(?:[*#⁂§❦❧◆◇○●•※＊~☆★][ *#⁂❦❧◆◇○●•※＊~☆★]*|[-=_+—–―─━═·╔╚┌└][-=_+—–―─━═·*~ ]{2,}[╗╝┐┘]?)$/;
const LONGEST_RULE = 200;

/** `room` comes in as the room above the text, and is left as the room below it. */
export function splitLines(
  text: string,
  room: Room = { blankBefore: 0, pageBreakBefore: false },
): Line[] {
  const lines: Line[] = [];
  for (const raw of text.split('\n')) {
    const trimmed = raw.trim();
    const hasMargin = raw.length > trimmed.length;
    room.pageBreakBefore ||= hasMargin && raw.startsWith('\f');
    if (trimmed === '') {
      room.blankBefore += 1;
      continue;
    }
    const { blankBefore, pageBreakBefore } = room;
    lines.push({
      text: trimmed,
      indent: hasMargin ? indentOf(raw) : 0,
      blankBefore,
      pageBreakBefore,
    });
    room.blankBefore = 0;
    room.pageBreakBefore = false;
  }
  return lines;
}

function indentOf(raw: string): number {
  let columns = 0;
  for (const character of raw) {
    if (character === '\t') columns += TAB_STOP - (columns % TAB_STOP);
    else if (character === '\u3000') columns += 2;
    else if (character === ' ' || character === '\u00a0') columns += 1;
    else if (character !== '\f') break;
  }
  return columns;
}

/** The column at which a line ends. Chinese, Japanese and Korean take two for a character. */
export function reachOf({ text, indent }: Pick<Line, 'text' | 'indent'>): number {
  const middle = text.length >> 1;
  const mayBeWide =
    text.charCodeAt(middle) >= 0x1100 ||
    text.charCodeAt(middle + 1) >= 0x1100 ||
    text.charCodeAt(0) >= 0x2e80;
  if (!mayBeWide) return indent + text.length;
  let reach = indent + text.length;
  for (let at = 0; at < text.length; at++)
    if (text.charCodeAt(at) >= 0x1100 && WIDE.test(text[at])) reach += 1;
  return reach;
}

export function isThai(character: string): boolean {
  return character >= '\u0e01' && character <= '\u0e5b';
}

/** A line of stars, dashes or the like. */
export function isRule(text: string): boolean {
  return text.length <= LONGEST_RULE && RULE.test(text);
}
