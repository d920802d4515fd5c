import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { shows } from '../../model/source/blocks';
import { child, children, textOf, type XmlElement } from '../../support/xml/xml-element';
import {
  cropOf,
  type Drawing,
  isHorizontalLine,
  omittedDrawing,
  type PictureEdits,
  placePicture,
  textBox,
  type TextBox,
  turnedWidth,
} from '../office/drawing';
import { missingImageText } from '../shared-warnings';
import { length } from './formats';
import { naturalSize } from './natural-size';
import { formulaOf } from './package';
import type { Story } from './story';
import { readTexMaths } from './tex-maths';

/** The start of LibreOffice's own drawing of a chart, which no other program reads. */
const OWN_METAFILE = 'VCLMTF';
const COMMON_PICTURE = /\.(png|jpe?g)$/i;

/** Reads a frame, a shape or a group of them. */
export function readDrawing(element: XmlElement, story: Story): Drawing {
  const shape = new Shape(element, story);
  const isTex = textOf(child(element, 'svg:title')) === 'TexMaths';
  const formula = isTex && readTexMaths(shape.description, story.document.context.limits);
  if (formula) return { atoms: [formula], boxes: [] };
  const drawing: Drawing = { atoms: [], boxes: [] };
  const visit = (one: XmlElement): void => {
    if (one.name === 'draw:g' || one.name === 'draw:a') children(one).forEach(visit);
    else if (one.name.startsWith('draw:')) new Shape(one, story).addTo(drawing);
  };
  visit(element);
  if (drawing.atoms.length + drawing.boxes.length > 0) return drawing;
  if (shape.isLine) return { ...drawing, line: true };
  const empty = child(element, 'draw:text-box') !== undefined;
  return empty || shape.isDecorative ? drawing : omittedDrawing(shape.description);
}

class Shape {
  private readonly attributes: XmlElement['attributes'];
  private readonly width: number;
  private readonly height: number;
  /** Clockwise, in degrees. The file has radians the other way round. */
  private readonly rotation: number;

  constructor(
    private readonly element: XmlElement,
    private readonly story: Story,
  ) {
    const attributes = (this.attributes = element.attributes);
    const extent = (name: string, axis: string): number =>
      length(attributes[`svg:${name}`]) ||
      length(attributes[`svg:${axis}2`]) - length(attributes[`svg:${axis}1`]);
    this.width = extent('width', 'x');
    this.height = extent('height', 'y');
    const radians = Number(/rotate ?\(([^)]*)\)/.exec(attributes['draw:transform'] ?? '')?.[1]);
    this.rotation = Math.round((-radians * 1800) / Math.PI) / 10 || 0;
  }

  get description(): string {
    const { element } = this;
    return textOf(child(element, 'svg:desc')).trim() || textOf(child(element, 'svg:title')).trim();
  }

  get isDecorative(): boolean {
    return ['draw:decorative', 'loext:decorative'].some(
      (name) => (this.attributes[name] ?? this.property(name)) === 'true',
    );
  }

  get isLine(): boolean {
    return this.rotation % 180 === 0 && isHorizontalLine(this.width, this.height);
  }

  addTo(drawing: Drawing): void {
    const { element, story } = this;
    const object = child(element, 'draw:object');
    const address = object?.attributes['xlink:href'];
    const formula = address ? story.parts.formula(address) : formulaOf(children(object)[0]);
    const images = children(element, 'draw:image');
    if (formula) {
      drawing.atoms.push(formula);
    } else if (images.length > 0) {
      // Beside an SVG there may be a PNG, drawn with the author's fonts.
      const common = images.find((one) => COMMON_PICTURE.test(one.attributes['xlink:href'] ?? ''));
      this.addPicture(common ?? images[0], drawing);
    } else {
      const holder = element.name === 'draw:frame' ? child(element, 'draw:text-box') : element;
      const blocks = story.readBlocks(holder);
      if (blocks.some(shows)) drawing.boxes.push(textBox(blocks, this.place));
    }
  }

  private addPicture(image: XmlElement, drawing: Drawing): void {
    const { parts, document } = this.story;
    const address = image.attributes['xlink:href'] ?? '';
    const inline = textOf(child(image, 'office:binary-data'));
    const bytes = inline ? Buffer.from(inline, 'base64') : parts.picture(address);
    if (!bytes) {
      drawing.atoms.push(missingImageText(address, this.description, document.warnings));
    } else if (bytes.toString('latin1', 0, OWN_METAFILE.length) !== OWN_METAFILE) {
      const key = inline ? createHash('sha256').update(bytes).digest('hex') : address;
      const name = this.attributes['draw:name'] || posix.basename(address);
      const use = {
        alt: this.description,
        decorative: this.isDecorative,
        widthTwips: turnedWidth(this.width, this.height, this.rotation),
        ...this.editsOf(bytes),
      };
      drawing.atoms.push(placePicture(document.images, { key, name, bytes }, use));
    }
  }

  private editsOf(picture: Buffer): PictureEdits {
    const mirror = this.property('style:mirror') ?? '';
    return {
      crop: this.cropOf(picture),
      mirrorHorizontally: /horizontal(?!-on-even)/.test(mirror),
      mirrorVertically: mirror.includes('vertical'),
      rotation: this.rotation,
    };
  }

  /** The file gives lengths on the picture at its natural size, before any scaling. */
  private cropOf(picture: Buffer): PictureEdits['crop'] {
    const cuts =
      this.property('fo:clip')
        ?.match(/-?[\d.]+[a-z]*|auto/g)
        ?.map(length) ?? [];
    if (cuts.length !== 4 || !cuts.some((cut) => cut > 0)) return undefined;
    const [top, right, bottom, left] = cuts;
    const { width, height } = naturalSize(picture) ?? {
      width: this.width + left + right,
      height: this.height + top + bottom,
    };
    return cropOf(left / width, top / height, right / width, bottom / height);
  }

  private get place(): Omit<TextBox, 'blocks'> {
    const inLine = this.attributes['text:anchor-type'] === 'as-char';
    return {
      top: inLine ? 0 : length(this.attributes['svg:y']),
      fromPage: !inLine && (this.property('style:vertical-rel') ?? '').startsWith('page'),
      beside:
        !inLine &&
        /^(parallel|dynamic|left|right|biggest)$/.test(this.property('style:wrap') ?? ''),
    };
  }

  private property(name: string): string | undefined {
    return this.story.styles.ofGraphic(this.attributes['draw:style-name'], name);
  }
}
