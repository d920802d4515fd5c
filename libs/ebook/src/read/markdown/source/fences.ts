export interface Fence {
  /** Of its opening line, and just after its closing one. */
  start: number;
  end: number;
  /** The indent or quotation marks before the opening line's marker. */
  prefix: string;
  marker: string;
  info: string;
  body: string;
}

/** A line that may open a listing. Its groups are the prefix, the marker and the info string. */
export const FENCE_LINE =
  /^([ \t>]{0,40}(?:(?:[-*+]|\d{1,9}[.)]) )?)(`{3,}(?=[^`\n]*$|\{[a-z].*\}$)|~{3,})(.*)$/gm;
export const CODE_SPAN =
  /(?<!`)(?<ticks>`{1,3})(?!`)(?:[^\n]|\n(?!\n)){1,500}?(?<!`)\k<ticks>(?!`)/;

const SENTENCE_END = /[.!?…:—。！？」』][*_"'”’»)]{0,3}$/;
const CODE_SIGN = /[{}=<>\\|]|\w\(|;$/;
const JUDGED_LENGTH = 4000;

/** Tells fenced code from the rows of tildes that a novelist types between scenes. */
export class FenceFinder {
  /** By the marker's character: no line that is this long or longer closes anything further on. */
  private readonly unclosedFrom = new Map<string, number>();
  private tildesPartScenes = false;

  constructor(private readonly source: string) {}

  /** The listing that a match of `FENCE_LINE` opens, if it does open one. */
  fenceAt(start: number, [line, prefix, marker, info]: string[]): Fence | undefined {
    const tildes = marker[0] === '~';
    if (tildes && (info.trim() === '' ? this.tildesPartScenes : /~|^\P{L}+$/u.test(info))) {
      return undefined;
    }
    const bodyStart = start + line.length + 1;
    const closing = this.closingLine(marker, bodyStart);
    if (!closing) return undefined;
    const body = this.source.slice(bodyStart, closing.index);
    if (tildes && info.trim() === '' && isStory(body)) {
      this.tildesPartScenes = true;
      return undefined;
    }
    const end = closing.index + closing[0].length;
    return { start, end, prefix, marker, info: info.trim(), body };
  }

  private closingLine({ 0: character, length }: string, from: number): RegExpExecArray | null {
    if (length >= (this.unclosedFrom.get(character) ?? Infinity)) return null;
    const pattern = new RegExp(`^[ \\t>]{0,40}${character}{${length},}[ \\t]*$`, 'gm');
    pattern.lastIndex = from;
    const match = pattern.exec(this.source);
    if (!match) this.unclosedFrom.set(character, length);
    return match;
  }
}

/** Rewrites the listings and the text between them, each in its own way. */
export function mapSource(
  source: string,
  prose: (text: string) => string,
  code: (fence: Fence) => string,
): string {
  if (!source.includes('```') && !source.includes('~~~')) return prose(source);
  const finder = new FenceFinder(source);
  const lines = new RegExp(FENCE_LINE);
  let [result, end] = ['', 0];
  for (let match = lines.exec(source); match; match = lines.exec(source)) {
    const fence = finder.fenceAt(match.index, match);
    if (!fence) continue;
    result += prose(source.slice(end, fence.start)) + code(fence);
    end = lines.lastIndex = fence.end;
  }
  return result + prose(source.slice(end));
}

export function fenceText({ prefix, marker, info, body }: Omit<Fence, 'start' | 'end'>): string {
  return `${prefix}${marker}${info}\n${body}${prefix.replace(/[^\s>]/g, ' ')}${marker}`;
}

/** Like `String.replace`, but leaves code spans as they are. The pattern has no named group. */
export function replaceOutsideCode(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  if (text.search(pattern) < 0) return text;
  const either = new RegExp(`${pattern.source}|${CODE_SPAN.source}`, pattern.flags);
  let [result, end] = ['', 0];
  for (const match of text.matchAll(either)) {
    if (match.groups?.ticks) continue;
    result += text.slice(end, match.index) + replace(match);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

export function endsSentence(line: string): boolean {
  return SENTENCE_END.test(line.trimEnd().slice(-5));
}

function isStory(body: string): boolean {
  const lines = body
    .slice(0, JUDGED_LENGTH)
    .split('\n')
    .filter((line) => line.trim() !== '' && !/^#{1,3} ?[^\s#]/.test(line));
  const worded = lines.filter(
    (line) => !CODE_SIGN.test(line) && (endsSentence(line) || line.split(' ').length >= 9),
  );
  const flows =
    body.startsWith('\n') || body.includes('\n\n') || lines.some((line) => line.length > 100);
  return lines.length > 0 && flows && worded.length >= lines.length * 0.75;
}
