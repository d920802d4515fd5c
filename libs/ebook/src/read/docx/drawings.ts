import { posix } from 'node:path';
import { paragraph, shows, type SourceBlock } from '../../model/source/blocks';
import { textRun } from '../../model/source/runs';
import {
  child,
  children,
  descendants,
  textOf,
  type XmlElement,
} from '../../support/xml/xml-element';
import {
  type Drawing,
  isHorizontalLine,
  omittedDrawing,
  placePicture,
  textBox,
  turnedWidth,
} from '../office/drawing';
import { missingImageText } from '../shared-warnings';
import { type Frame, NO_FRAME, outerFrame, shapeFrame, vmlFrame } from './drawing-frame';
import { isTrue } from './formats';
import { chosenAlternative, type Story } from './story';

/** Reads a picture, shape or embedded object, in DrawingML or in the older VML. */
export function readDrawing(element: XmlElement, story: Story): Drawing {
  const reader = new DrawingReader(story);
  reader.visit(element, NO_FRAME);
  return reader.finish();
}

class DrawingReader {
  private readonly drawing: Drawing = { atoms: [], boxes: [] };
  private outermost?: Frame;
  private accountedFor = false;

  constructor(private readonly story: Story) {}

  visit(element: XmlElement | undefined, outer: Frame): void {
    if (!element) return;
    const { name, attributes } = element;
    let frame = outer;
    switch (name) {
      case 'mc:AlternateContent':
        return this.visit(chosenAlternative(element), frame);
      case 'w:txbxContent':
        return this.addBox(this.story.readBlocks(element), frame);
      case 'a:blip':
        return this.addImage(pictureId(element), frame);
      case 'v:imagedata': {
        const id = attributes['r:id'] ?? attributes['r:href'] ?? attributes['o:relid'];
        // Word gives shapes that have no picture an empty element.
        return id === undefined ? undefined : this.addImage(id, frame);
      }
      case 'dgm:relIds':
        return this.addDiagram(attributes['r:dm'], frame);
      case 'v:textpath':
        return this.addBox([paragraph([textRun(attributes.string ?? '')])], frame);
      case 'v:shapetype':
        return;
      case 'w:drawing':
        frame = outerFrame(child(element, 'wp:inline') ?? child(element, 'wp:anchor') ?? element);
        break;
      case 'pic:pic':
      case 'wps:wsp':
        frame = shapeFrame(element, outer);
        break;
      case 'v:shape':
      case 'v:rect':
      case 'v:roundrect':
      case 'v:image':
      case 'v:line':
        frame = vmlFrame(element);
        this.drawing.line ||= isTrue(attributes['o:hr']);
    }
    if (frame !== NO_FRAME) this.outermost ??= frame;
    for (const inner of children(element)) this.visit(inner, frame);
  }

  finish(): Drawing {
    if (this.accountedFor || this.drawing.line) return this.drawing;
    const { alt, width, height, rotation = 0, decorative } = this.outermost ?? NO_FRAME;
    if (isHorizontalLine(width, height) && rotation % 180 === 0)
      return { ...this.drawing, line: true };
    return decorative ? this.drawing : omittedDrawing(alt);
  }

  private addBox(blocks: SourceBlock[], frame: Frame): void {
    if (!blocks.some(shows)) return;
    this.accountedFor = true;
    this.drawing.boxes.push(textBox(blocks, frame));
  }

  private addImage(id: string, frame: Frame): void {
    this.accountedFor = true;
    const { relationships, parts, document } = this.story;
    const { target = '', external = true } = relationships.get(id) ?? {};
    const bytes = external ? undefined : parts.picture(target);
    if (!bytes) {
      this.drawing.atoms.push(missingImageText(target, frame.alt, document.warnings));
      return;
    }
    const { alt, decorative, crop, mirrorHorizontally, mirrorVertically, rotation } = frame;
    const widthTwips = turnedWidth(frame.width, frame.height, rotation);
    const use = {
      alt,
      decorative,
      widthTwips,
      crop,
      mirrorHorizontally,
      mirrorVertically,
      rotation,
    };
    const file = { key: target, name: posix.basename(target), bytes };
    this.drawing.atoms.push(placePicture(document.images, file, use));
  }

  private addDiagram(id: string | undefined, frame: Frame): void {
    const data = this.story.parts.xml(this.story.relationships.get(id ?? '')?.target);
    const lines = descendants(data, 'a:p').map((line) =>
      descendants(line, 'a:t').map(textOf).join(''),
    );
    this.addBox(
      lines.filter(Boolean).map((line) => paragraph([textRun(line)])),
      frame,
    );
    this.drawing.warning = {
      code: 'DIAGRAM_AS_TEXT',
      message:
        'Only the words of a SmartArt diagram were kept. Insert it as a picture to keep its look.',
    };
  }
}

/** Word saves a PNG beside an SVG, drawn with the author's fonts. Other programs may not. */
function pictureId(blip: XmlElement): string {
  const [svg] = descendants(child(blip, 'a:extLst'), 'asvg:svgBlip');
  const { 'r:embed': embedded, 'r:link': linked } = blip.attributes;
  return embedded || svg?.attributes['r:embed'] || linked || '';
}
