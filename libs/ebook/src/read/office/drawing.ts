import type { InlineImage, SourceImage } from '../../model/document';
import { hasRole, paragraph, shows, type SourceBlock } from '../../model/source/blocks';
import type { Atom, Run } from '../../model/source/runs';
import { drawingOmitted, type ParagraphWarning } from './warnings';

/** What a picture, a shape or a group of them gives to the text. */
export interface Drawing {
  /** What goes in the line: pictures, formulas, or the words that stand in for them. */
  atoms: Atom[];
  boxes: TextBox[];
  /** It is a horizontal line. */
  line?: boolean;
  warning?: ParagraphWarning;
}

export interface TextBox {
  blocks: SourceBlock[];
  /** In twips, from the top of the page or else of the paragraph that it is anchored to. */
  top: number;
  fromPage?: boolean;
  /** The text flows beside it, and not only above and below. */
  beside?: boolean;
  /** It only keeps a picture and its caption together, so the book shows no box. */
  figure?: boolean;
}

export type PictureEdits = Omit<SourceImage, 'bytes' | 'name'>;

export interface PictureUse extends PictureEdits {
  alt: string;
  widthTwips: number;
  decorative?: boolean;
}

const TEXT_WIDTH_TWIPS = 9000;
const THICKEST_LINE_TWIPS = 100;
const SHORTEST_LINE_TWIPS = 360;

/** A frame around a picture and its caption, as "Insert Caption" makes, is no sidebar. */
export function textBox(blocks: SourceBlock[], place: Omit<TextBox, 'blocks'>): TextBox {
  const { top, fromPage, beside } = place;
  const shown = blocks.filter(shows);
  const figure =
    shown.length <= 2 &&
    shown.some((block) => block.kind === 'paragraph' && block.illustration) &&
    shown.some((block) => hasRole(block, 'caption'));
  return { blocks: figure ? shown.flatMap(splitFigure) : blocks, top, fromPage, beside, figure };
}

/** LibreOffice puts the picture in the paragraph of its caption. */
function splitFigure(block: SourceBlock): SourceBlock[] {
  if (!hasRole(block, 'caption') || !block.illustration) return [block];
  const isPicture = ({ atom }: Run): boolean => typeof atom !== 'string' && atom.kind === 'image';
  const pictures = { ...paragraph(block.runs.filter(isPicture)), illustration: true };
  block.runs = block.runs.filter((run) => !isPicture(run));
  block.illustration = false;
  return [pictures, block];
}

export function omittedDrawing(alt: string): Drawing {
  return { atoms: alt ? [alt] : [], boxes: [], warning: drawingOmitted(alt) };
}

/** A line drawn by hand is seldom quite level, and some authors flatten a rectangle instead. */
export function isHorizontalLine(widthTwips: number, heightTwips: number): boolean {
  const width = Math.abs(widthTwips);
  return (
    width >= SHORTEST_LINE_TWIPS &&
    Math.abs(heightTwips) <= Math.max(THICKEST_LINE_TWIPS, width / 40)
  );
}

/** The shares cut from each side. A negative share is padding, which a book does without. */
export function cropOf(...shares: [number, number, number, number]): SourceImage['crop'] {
  const [left, top, right, bottom] = shares.map((share) => (share > 0 ? share : 0));
  return left + top + right + bottom > 0 ? { left, top, right, bottom } : undefined;
}

/** Adds a picture to `images`, once for each way in which it was cropped or turned. */
export function placePicture(
  images: Map<string, SourceImage>,
  file: { key: string; name: string; bytes: Uint8Array },
  { alt, widthTwips, decorative, ...given }: PictureUse,
): InlineImage {
  const rotation = (((given.rotation ?? 0) % 360) + 360) % 360;
  const edits = Object.entries({ ...given, rotation }).filter(([, value]) => value);
  const key = edits.length > 0 ? `${file.key} ${JSON.stringify(edits)}` : file.key;
  images.set(key, { bytes: file.bytes, name: file.name, ...Object.fromEntries(edits) });
  const image: InlineImage = { kind: 'image', image: key, alt: decorative ? '' : alt };
  if (widthTwips > 0) image.widthShare = Math.min(widthTwips / TEXT_WIDTH_TWIPS, 1);
  if (decorative) image.decorative = true;
  return image;
}

/** The width that a frame takes up on the page once it has been turned. */
export function turnedWidth(width: number, height: number, degrees = 0): number {
  const angle = (degrees * Math.PI) / 180;
  return Math.round(Math.abs(width * Math.cos(angle)) + Math.abs(height * Math.sin(angle)));
}
