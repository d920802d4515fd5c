import { createHash } from 'node:crypto';
import { shows, type SourceBlock } from '../../model/source/blocks';
import {
  cropOf,
  type Drawing,
  isHorizontalLine,
  omittedDrawing,
  placePicture,
  textBox,
  turnedWidth,
} from '../office/drawing';
import type { OfficeDocument } from '../office/office-document';
import { missingImageText } from '../shared-warnings';
import type { Formatting } from './formatting';
import { bytesOf, findGroup, groups, valueOf } from './groups';
import type { Group } from './parse-rtf';

export interface DrawingContext {
  document: OfficeDocument;
  formatting: Formatting;
  /** Reads the paragraphs of a text box. */
  readBlocks(group: Group): SourceBlock[];
}

/** Angles and shares are in 65,536ths. */
const FIXED_POINT = 65_536;
/** The values of `\shpwr` that let text flow beside a shape. */
const WRAPS_BESIDE = [2, 4, 5];

/** Reads a `\pict`, a shape or a group of shapes, or the `\do` of Word 95. */
export function readDrawing(group: Group, context: DrawingContext): Drawing {
  const drawing: Drawing = { atoms: [], boxes: [] };
  const shape = new Shape(group, context);
  // It only keeps room in the line for a shape that floats.
  if (group.name === 'pict' && shape.number('fPseudoInline')) return drawing;
  if (shape.number('fHorizRule')) return { ...drawing, line: true };
  shape.addTo(drawing);
  if (drawing.atoms.length + drawing.boxes.length > 0) return drawing;
  if (shape.isLine) return { ...drawing, line: true };
  return shape.hasTextBox ? drawing : omittedDrawing(shape.description);
}

/** TextEdit keeps pictures beside the text, in a folder that the Mac shows as one .rtfd file. */
export function readAttachment(group: Group, { document, formatting }: DrawingContext): Drawing {
  const text = missingImageText(formatting.plainText(group).trim(), '', document.warnings);
  return { atoms: [text], boxes: [] };
}

class Shape {
  /** The group that has its place and its properties. */
  private readonly body: Group;
  private readonly properties: Map<string, Group | undefined>;

  constructor(
    private readonly group: Group,
    private readonly context: DrawingContext,
  ) {
    this.body = groups(group, 'shpinst')[0] ?? group;
    const list = groups(groups(group, 'picprop')[0] ?? this.body, 'sp');
    this.properties = new Map(
      list.map((one) => [bytesOf(groups(one, 'sn')[0]).trim(), groups(one, 'sv')[0]]),
    );
  }

  number(property: string): number {
    return Number(bytesOf(this.properties.get(property))) || 0;
  }

  get description(): string {
    return this.text('wzDescription');
  }

  get hasTextBox(): boolean {
    return this.textGroup !== undefined;
  }

  get isLine(): boolean {
    const [width, height] = this.size;
    return this.rotation % 180 === 0 && isHorizontalLine(width, height);
  }

  addTo(drawing: Drawing): void {
    const { group, body, context, textGroup } = this;
    const picture = group.name === 'pict' ? group : findGroup(this.properties.get('pib'), 'pict');
    const linked = this.text('pibName');
    if (picture) this.addPicture(picture, drawing);
    else if (linked)
      drawing.atoms.push(missingImageText(linked, this.description, context.document.warnings));
    const blocks = textGroup ? context.readBlocks(textGroup) : [];
    if (blocks.some(shows)) {
      const fromPage = this.properties.has('posrelv')
        ? this.number('posrelv') <= 1
        : Boolean(valueOf(body, 'shpbypage') ?? valueOf(body, 'shpbymargin'));
      const beside = WRAPS_BESIDE.includes(valueOf(body, 'shpwr') ?? 0);
      drawing.boxes.push(textBox(blocks, { top: valueOf(body, 'shptop') ?? 0, fromPage, beside }));
    }
    for (const inner of groups(body)) {
      if (inner.name === 'shp' || inner.name === 'shpgrp') new Shape(inner, context).addTo(drawing);
    }
  }

  private addPicture(picture: Group, drawing: Drawing): void {
    const [binary] = groups(picture, 'bin');
    const bytes = binary
      ? Buffer.from(bytesOf(binary), 'latin1')
      : Buffer.from(bytesOf(picture).replace(/\s+/g, ''), 'hex');
    const { images } = this.context.document;
    const key = createHash('sha256').update(bytes).digest('hex');
    const name = this.text('wzName') || `picture ${images.size + 1}`;
    const [width = 0, height = 0] = ['picwgoal', 'pichgoal'].map((word) => valueOf(picture, word));
    const cut = (side: string, whole: number): number =>
      this.number(`cropFrom${side}`) / FIXED_POINT ||
      (whole > 0 ? (valueOf(picture, `piccrop${side[0].toLowerCase()}`) ?? 0) / whole : 0);
    const crop = cropOf(
      cut('Left', width),
      cut('Top', height),
      cut('Right', width),
      cut('Bottom', height),
    );
    const { left = 0, top = 0, right = 0, bottom = 0 } = crop ?? {};
    const scale = (word: string): number => (valueOf(picture, word) ?? 100) / 100;
    const shown = [
      width * (1 - left - right) * scale('picscalex'),
      height * (1 - top - bottom) * scale('picscaley'),
    ];
    const { rotation, description: alt } = this;
    const use = {
      alt,
      widthTwips: picture === this.group ? turnedWidth(shown[0], shown[1], rotation) : this.size[0],
      crop,
      mirrorHorizontally: this.number('fFlipH') !== 0,
      mirrorVertically: this.number('fFlipV') !== 0,
      rotation,
    };
    drawing.atoms.push(placePicture(images, { key, name, bytes }, use));
  }

  private get textGroup(): Group | undefined {
    return groups(this.body).find(({ name }) => name === 'shptxt' || name === 'dptxbxtext');
  }

  private get rotation(): number {
    return this.number('rotation') / FIXED_POINT;
  }

  private get size(): [width: number, height: number] {
    const at = (word: string): number => valueOf(this.body, word) ?? 0;
    return [
      at('shpright') - at('shpleft') || at('dpxsize'),
      at('shpbottom') - at('shptop') || at('dpysize'),
    ];
  }

  private text(property: string): string {
    return this.context.formatting.plainText(this.properties.get(property)).trim();
  }
}
