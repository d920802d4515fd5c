import { STYLE, textOfRuns } from '../../model/source/runs';
import { isTheEnd, matterOf } from '../../support/language/labels/matter';
import { type Label, parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import {
  comparable,
  endsClause,
  endsSentence,
  isCapitals,
  startsSpeech,
} from '../../support/typography';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { isPassage, isWhollyIn, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { closesInstalment } from './closing-lines';
import { isListed, type PrintedContents } from './contents/printed-contents';
import { unmarkedEntries } from './contents/unmarked-entries';
import { type Heading, headingOf } from './heading';
import { guessRole, splitHeading } from './heading-text';
import { isNoteToReaders } from './titled/reads-as-text';
import { mayBeHeading, sizeOf } from './typed-headings';

interface Counted {
  number: number;
  level: number;
}

const LONGEST_LINE = 100;
const LEAST_TEXT = 150;
const FEWEST_PARAGRAPHS = 3;
const MOST_COMPARED = 50;
const MOST_SECTIONS_BETWEEN = 200;
const LAST_CHAPTER = /\b(?:last|final|letztes|dernier)\b|último|последняя/i;
/** Names that head a section of a chapter as often as a chapter. */
const ALSO_SECTIONS =
  /^(?:conclusion|finale|coda|notes?|references|further|intro|extra$|special$|bonus$)/i;

/** Beside marked headings: the ones that the author typed by hand and forgot to mark. */
export function missedHeadings(
  items: NormalizedBlock[],
  marked: Heading[],
  body: BodyFormatting,
  contents: PrintedContents | undefined,
): Heading[] {
  return marked.some(({ role }) => role === 'chapter')
    ? new MissedHeadingFinder(items, marked, body, contents).find()
    : [];
}

class MissedHeadingFinder {
  private readonly labels: (Label | undefined)[];
  private readonly names: Set<string>;
  private readonly listedOnly: Set<string>;
  private readonly chapterLevel: number;
  private readonly chapterLines: Passage[];
  /** For each series, the last number seen so far. */
  private readonly latest = new Map<string, Counted>();
  /** The first marked heading below the paragraph in hand. */
  private next = 0;
  private lastMissed = -1;

  constructor(
    private readonly items: NormalizedBlock[],
    private readonly marked: Heading[],
    private readonly body: BodyFormatting,
    private readonly contents: PrintedContents | undefined,
  ) {
    const chapters = marked.filter(({ role }) => role === 'chapter');
    const model =
      chapters.find(({ label }) => label) ?? chapters.reduce((a, b) => (b.level < a.level ? b : a));
    this.chapterLevel = model.level;
    this.chapterLines = chapters
      .filter(({ level }) => level === model.level)
      .slice(0, MOST_COMPARED)
      .map(({ index }) => items[index] as Passage);
    this.labels = marked.map(({ label }) => (label ? parseLabel(label) : undefined));
    this.names = new Set(marked.map(({ runs }) => comparable(textOfRuns(runs))));
    this.listedOnly = unmarkedEntries(items, contents, marked, model.level);
  }

  find(): Heading[] {
    const { items, marked } = this;
    const missed: Heading[] = [];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (marked[this.next]?.index === index) {
        this.count(this.labels[this.next], marked[this.next].level);
        index += marked[this.next++].span - 1;
      } else if (
        mayBeHeading(item) &&
        item.text.length <= LONGEST_LINE &&
        !startsSpeech(item.text) &&
        !isListed(this.contents, index)
      ) {
        const label = parseLabel(item.text);
        const level = this.levelAsNumbered(item, index, label) ?? this.levelAsTitled(item, index);
        if (level === undefined) continue;
        const lines = label && !label.title ? [item, ...this.titleUnder(index)] : [item];
        const role = guessRole(item.text);
        missed.push({ index, span: lines.length, level, role, isTyped: true, ...headingOf(lines) });
        this.count(label, level);
        this.lastMissed = index;
        index += lines.length - 1;
      }
    }
    return missed;
  }

  /** The line under a bare "Chapter 4", if it stands out and the marked chapters have titles. */
  private titleUnder(index: number): Passage[] {
    const line = this.items[index + 1];
    if (!mayBeHeading(line) || line.text.length > LONGEST_LINE || parseLabel(line.text)) return [];
    const hasTitle = ({ runs }: Heading): boolean => !!splitHeading(textOfRuns(runs)).title;
    const numbered = this.marked.slice(0, MOST_COMPARED).filter(({ label }) => label);
    return this.standsOut(line) && !endsClause(line.text) && shareOf(numbered, hasTitle) > 0.5
      ? [line]
      : [];
  }

  private count(label: Label | undefined, level: number): void {
    if (label?.number !== undefined) this.latest.set(label.series, { number: label.number, level });
  }

  /** Its number fits into the count of the marked headings, or it opens a part right above one. */
  private levelAsNumbered(
    line: Passage,
    index: number,
    label: Label | undefined,
  ): number | undefined {
    if (label?.number === undefined || label.doubtful) return undefined;
    const { number, kind, title = '' } = label;
    const standsOut = this.standsOut(line);
    if (this.fillsChapterGap(label, standsOut) && this.hasTextUnder(index))
      return this.chapterLevel;
    if (!standsOut && (endsSentence(title) || endsClause(title))) return undefined;
    const [before, after] = [this.latest.get(label.series), this.upcoming(label.series)];
    if (kind === 'part' && standsOut && this.marked[this.next]?.index - index <= 2)
      return (before ?? after)?.level ?? this.chapterLevel;
    const fillsGap = before && after && before.number < number && number < after.number;
    if (kind === 'number' && !standsOut && !(fillsGap && after.number - before.number === 2))
      return undefined;
    // "Chapter 9" says what it is, so its author may have skipped numbers or used one twice.
    const isPlainChapter = kind === 'chapter' && (standsOut || title === '');
    const isRepeat = isPlainChapter && number === before?.number && this.followsChapter(index);
    const follows = before
      ? isRepeat || (number > before.number && (isPlainChapter || number <= before.number + 2))
      : number <= 1;
    const precedes = !after || number < after.number || after.number <= (before?.number ?? -1);
    const fits = fillsGap || (follows && precedes);
    return fits && this.hasTextUnder(index) ? (before ?? after)?.level : undefined;
  }

  /** Exactly this number is missing between two marked chapters, however those are numbered. */
  private fillsChapterGap({ kind, number = NaN }: Label, standsOut: boolean): boolean {
    if (kind !== 'chapter' && !(kind === 'number' && standsOut)) return false;
    const [before, after] = [this.next - 1, this.next].map((at) =>
      this.marked[at]?.level === this.chapterLevel ? this.labels[at]?.number : undefined,
    );
    return (
      before === number - 1 &&
      after === number + 1 &&
      this.lastMissed < this.marked[this.next - 1].index
    );
  }

  /** The text of a whole chapter lies above, and no heading of a lower rank, as it would over a summary. */
  private followsChapter(index: number): boolean {
    const above = this.marked[this.next - 1] as Heading | undefined;
    if (above?.level !== this.chapterLevel) return false;
    const title = parseLabel((this.items[index] as Passage).text)?.title;
    return !title && index - Math.max(above.index, this.lastMissed) > FEWEST_PARAGRAPHS;
  }

  private upcoming(series: string): Counted | undefined {
    const end = Math.min(this.marked.length, this.next + MOST_SECTIONS_BETWEEN);
    for (let at = this.next; at < end; at++) {
      const label = this.labels[at];
      if (label?.series === series && label.number !== undefined)
        return { number: label.number, level: this.marked[at].level };
    }
    return undefined;
  }

  private levelAsTitled(line: Passage, index: number): number | undefined {
    const { text } = line;
    const above = this.marked[this.next - 1] as Heading | undefined;
    if (endsClause(text) || (above && above.index + above.span === index)) return undefined;
    if (endsSentence(text) && !this.standsOut(line)) return undefined;
    const isHeading =
      this.isKnownByName(line) ||
      (this.listedOnly.size > 0 && this.listedOnly.delete(comparable(text))) ||
      (above !== undefined &&
        (line.role === 'title' || this.isLastChapter(line) || this.isSetAsChapters(line)));
    const isNew =
      isHeading &&
      !isTheEnd(text) &&
      !closesInstalment(text) &&
      (matterOf(text) === 'story' || !this.names.has(comparable(text)));
    if (!isNew) return undefined;
    // "Also by" has only a few titles under it.
    const closesBook = this.next === this.marked.length && matterOf(text) === 'back';
    const hasText = closesBook ? index + 1 < this.items.length : this.hasTextUnder(index);
    return hasText ? this.chapterLevel : undefined;
  }

  /** "Epilogue" anywhere; "Preface" or "About the Author" before or after all the marked headings. */
  private isKnownByName(line: Passage): boolean {
    const matter = matterOf(line.text);
    if (!matter || isNoteToReaders(line.text)) return false;
    if (this.next === 0) return true;
    if (ALSO_SECTIONS.test(line.text) && !line.pageBreakBefore) return false;
    return matter === 'story' || (this.next === this.marked.length && this.standsOut(line));
  }

  /** "Final Chapter", which has no number to fit the count. */
  private isLastChapter(line: Passage): boolean {
    const label = this.standsOut(line) ? parseLabel(line.text) : undefined;
    return (
      label?.kind === 'chapter' && LAST_CHAPTER.test(label.text) && this.latest.has(label.series)
    );
  }

  private isSetAsChapters(line: Passage): boolean {
    const { chapterLines, body } = this;
    if (/[.…]$/.test(line.text)) return false;
    const chaptersStartPages =
      shareOf(chapterLines, ({ pageBreakBefore }) => pageBreakBefore) >= 0.5;
    if (sizeOf(line) < body.size * 1.1)
      return chaptersStartPages && !!line.pageBreakBefore && isWhollyIn(line, STYLE.strong);
    const isAlike = (other: Passage): boolean =>
      sizeOf(other) === sizeOf(line) && (other.align === 'center') === (line.align === 'center');
    return line.pageBreakBefore
      ? chaptersStartPages || chapterLines.some(isAlike)
      : !chaptersStartPages && shareOf(chapterLines, isAlike) > 0.6;
  }

  private standsOut(line: Passage): boolean {
    const { body } = this;
    return (
      !!line.pageBreakBefore ||
      line.underline !== undefined ||
      (line.align === 'center' && !body.centered) ||
      sizeOf(line) > body.size * 1.1 ||
      (isWhollyIn(line, STYLE.strong) && !body.bold) ||
      isCapitals(line.text)
    );
  }

  /** A line of a list of contents has the next entry under it instead. */
  private hasTextUnder(index: number): boolean {
    const end = Math.min(this.marked[this.next]?.index ?? Infinity, index + 12);
    let length = 0;
    for (const item of this.items.slice(index + 1, end)) {
      if (!isPassage(item)) return true;
      if (parseLabel(item.text)?.kind === 'chapter') break;
      length += item.text.length;
      if (length > LEAST_TEXT || (endsSentence(item.text) && length > 20)) return true;
    }
    return false;
  }
}
