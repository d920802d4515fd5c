import type { BookMetadata } from '../../model/document';
import type { Warnings } from '../../model/warnings';
import { shorten, singleLine } from '../../support/xml/escape';
import { Ink } from '../drawing/inks';
import { Panel, WIDTH } from '../drawing/panel';
import { circle, diamond, leaf, rectangle } from '../drawing/shapes';
import { GARAMOND, GARAMOND_ITALIC } from '../type/families';
import { descentOf, drawText, fitText, type TextBlock } from '../type/text-block';
import { shapeText, type TextStyle } from '../type/words';

type Field = 'series' | 'title' | 'subtitle' | 'author';
type Lettering = Record<Field, TextBlock>;

const MEASURE = 980;
const MARGIN = 90;
const MAX_CHARACTERS = 220;
/** A longer title gives what follows its colon to the subtitle's line. */
const LONG_TITLE = 36;
const SHORT_TITLE = 6;
const SMALL_TEXT_LEADING = 1.24;
/** With more of a line's letters missing, the rest would be nonsense. */
const MAX_MISSING_SHARE = 0.2;
const SPACED_CAPITALS: TextStyle = { family: GARAMOND, capitals: true, tracking: 0.12 };
const APOSTROPHE = /(?<=\p{L})'(?=\p{L})/gu;
const GAPS = { afterSeries: 60, beforeSubtitle: 62, aroundOrnament: 80 };

/** The series, title, subtitle and author, drawn from the bundled fonts' outlines. */
export async function letteringPanel(
  metadata: BookMetadata,
  titleStyle: TextStyle,
  height: number,
  warnings?: Warnings,
): Promise<Panel> {
  const panel = new Panel(height);
  drawLettering(panel, await setLettering(metadata, titleStyle, height, warnings));
  return panel;
}

async function setLettering(
  metadata: BookMetadata,
  titleStyle: TextStyle,
  panelHeight: number,
  warnings?: Warnings,
): Promise<Lettering> {
  const texts = { ...metadata, ...splitTitle(metadata) };
  const set = async (
    field: Field,
    style: TextStyle,
    maxSize: number,
    height: number,
  ): Promise<TextBlock> => {
    const text = shorten(singleLine(texts[field] ?? ''), MAX_CHARACTERS).replace(APOSTROPHE, '’');
    const { words, missing } = await shapeText(text, style, metadata.language);
    if (warnings && missing.length > 0) warnOfGlyphs(field, missing, warnings);
    const missingLetters = missing.filter((character) => /\p{L}/u.test(character)).join('');
    const isLegible = missingLetters.length <= text.length * MAX_MISSING_SHARE;
    const minLeading = field === 'title' ? 1 : SMALL_TEXT_LEADING;
    return fitText(isLegible ? words : [], { width: MEASURE, height, maxSize, minLeading });
  };
  const series = await set('series', SPACED_CAPITALS, 42, 80);
  const subtitle = await set('subtitle', { family: GARAMOND_ITALIC }, 70, 170);
  // A script without capitals looks smaller at the same size.
  const authorSize = /\p{LC}/u.test(texts.author) ? 70 : 88;
  const author = await set('author', SPACED_CAPITALS, authorSize, 150);
  const room = panelHeight - 2 * MARGIN - heightAroundTitle({ series, subtitle, author });
  const titleSize = texts.title.length <= SHORT_TITLE ? 290 : 210;
  const title = await set('title', titleStyle, titleSize, Math.min(room, 560));
  return { series, title, subtitle, author };
}

function splitTitle({ title, subtitle }: BookMetadata): Pick<BookMetadata, 'title' | 'subtitle'> {
  const parts = !subtitle && title.length > LONG_TITLE && /^(.{3,}?)[:;] (.+)$/.exec(title);
  return parts ? { title: parts[1], subtitle: parts[2] } : { title, subtitle };
}

function heightAroundTitle({ series, subtitle, author }: Omit<Lettering, 'title'>): number {
  return (
    withGap(series, GAPS.afterSeries) +
    withGap(subtitle, GAPS.beforeSubtitle) +
    withGap(author, 2 * GAPS.aroundOrnament)
  );
}

function withGap({ height }: TextBlock, gap: number): number {
  return height && height + gap;
}

function drawLettering(panel: Panel, lettering: Lettering): void {
  const { series, title, subtitle, author } = lettering;
  if (title.height === 0 && author.height === 0) return drawRosette(panel);
  const descent = descentOf(title) * 0.75;
  let y = (panel.height - title.height - descent - heightAroundTitle(lettering)) / 2;
  drawText(panel, series, y, Ink.Text);
  y += withGap(series, GAPS.afterSeries);
  drawText(panel, title, y, Ink.Text);
  y += title.height + descent;
  drawText(panel, subtitle, y + GAPS.beforeSubtitle, Ink.Text);
  y += withGap(subtitle, GAPS.beforeSubtitle) + GAPS.aroundOrnament;
  drawOrnament(panel, Math.round(y));
  drawText(panel, author, y + GAPS.aroundOrnament, Ink.Text);
}

function drawOrnament(panel: Panel, y: number): void {
  panel.fill(diamond(WIDTH / 2, y, 13, 13), Ink.Accent);
  for (const left of [-130, 30]) panel.fill(rectangle(WIDTH / 2 + left, y - 2, 100, 4), Ink.Accent);
}

/** Fills the place of lettering that no font can draw. */
function drawRosette(panel: Panel): void {
  const [x, y, petals] = [WIDTH / 2, panel.height / 2, 12];
  for (let petal = 0; petal < petals; petal++) {
    panel.fill(leaf(x, y, 270, 60, (petal + 0.5) / petals), Ink.Soft);
    panel.fill(leaf(x, y, 220, 56, petal / petals), Ink.Accent);
  }
  panel.fill(circle(x, y, 56), Ink.Paper);
  panel.fill(circle(x, y, 40), Ink.Text);
}

function warnOfGlyphs(field: Field, missing: string[], warnings: Warnings): void {
  const examples = [...new Set(missing)].slice(0, 8).join(' ');
  warnings.add(
    'COVER_CHARACTERS',
    `The generated cover cannot show some characters of the ${field} (${examples}). Upload a cover to have them there.`,
  );
}
