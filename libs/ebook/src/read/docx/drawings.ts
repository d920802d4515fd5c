import { posix } from 'node:path';
import type { InlineImage } from '../../model/document';
import { box, type SourceBlock, paragraph } from '../../model/source/blocks';
import { missingImageText } from '../shared-warnings';
import { type Atom, textRun } from '../../model/source/runs';
import { children, descendants, textOf, type XmlElement } from '../../support/xml/xml-element';
import { twips } from './formats';
import { chosenAlternative, type Story } from './story';

export interface Drawing {
  /** What goes in the line: pictures, or the words that stand in for them. */
  atoms: Atom[];
  /** What follows the paragraph. */
  boxes: SourceBlock[];
}

const TEXT_WIDTH_TWIPS = 9000;
const EMUS_PER_TWIP = 635;

/** Reads a picture, shape or embedded object, in DrawingML or in the older VML. */
export function readDrawing(element: XmlElement, story: Story): Drawing {
  const reader = new DrawingReader(story);
  reader.visit(element);
  return reader.finish();
}

class DrawingReader {
  private readonly drawing: Drawing = { atoms: [], boxes: [] };
  private alt = '';
  private widthTwips = 0;
  private accountedFor = false;

  constructor(private readonly story: Story) {}

  visit(element: XmlElement | undefined): void {
    if (!element) return;
    const { name, attributes } = element;
    switch (name) {
      case 'mc:AlternateContent':
        return this.visit(chosenAlternative(element));
      case 'w:txbxContent':
        return this.addBox(this.story.readBlocks(element));
      case 'a:blip':
        return this.addImage(attributes['r:embed'] || attributes['r:link']);
      case 'v:imagedata':
        return this.addImage(attributes['r:id'] ?? attributes['r:href'] ?? attributes['o:relid']);
      case 'dgm:relIds':
        return this.addDiagram(attributes['r:dm']);
      case 'v:textpath':
        return this.addBox(attributes.string ? [paragraph([textRun(attributes.string)])] : []);
      case 'wp:extent':
        this.widthTwips = Number(attributes.cx) / EMUS_PER_TWIP;
        break;
      case 'wp:docPr':
        this.alt = attributes.descr || attributes.title || '';
        break;
      case 'v:shape':
        this.alt = attributes.alt ?? '';
        this.widthTwips = twips(/(?:^|;)width:([^;]+)/.exec(attributes.style ?? '')?.[1]);
        break;
      case 'v:rect':
        if (attributes['o:hr']) this.addRule();
    }
    for (const inner of children(element)) this.visit(inner);
  }

  finish(): Drawing {
    if (this.accountedFor) return this.drawing;
    const described = this.alt ? ` ("${this.alt.slice(0, 80)}")` : '';
    this.story.warnings.add(
      'DRAWING_OMITTED',
      `A chart, shape or embedded object${described} was left out. Insert it as a picture instead.`,
    );
    return { atoms: this.alt ? [this.alt] : [], boxes: [] };
  }

  private addRule(): void {
    this.accountedFor = true;
    this.drawing.boxes.push(paragraph([], 'sceneBreak'));
  }

  private addBox(drafts: SourceBlock[]): void {
    if (drafts.length === 0) return;
    this.accountedFor = true;
    this.drawing.boxes.push(box('aside', drafts));
  }

  private addImage(id = ''): void {
    this.accountedFor = true;
    const { relationships, images, parts, warnings } = this.story;
    const { target = '', external = true } = relationships.get(id) ?? {};
    const bytes = external ? undefined : (images.get(target)?.bytes ?? parts.bytes(target));
    if (!bytes) {
      this.drawing.atoms.push(missingImageText(target, this.alt, warnings));
      return;
    }
    images.set(target, { bytes, name: posix.basename(target) });
    const image: InlineImage = { kind: 'image', image: target, alt: this.alt };
    if (this.widthTwips > 0) image.widthShare = Math.min(this.widthTwips / TEXT_WIDTH_TWIPS, 1);
    this.drawing.atoms.push(image);
  }

  private addDiagram(id = ''): void {
    const data = this.story.parts.xml(this.story.relationships.get(id)?.target);
    const lines = descendants(data, 'a:p').map((line) =>
      descendants(line, 'a:t').map(textOf).join(''),
    );
    this.addBox(lines.filter(Boolean).map((line) => paragraph([textRun(line)])));
    this.story.warnings.add(
      'DIAGRAM_AS_TEXT',
      'Only the words of a SmartArt diagram were kept. Insert it as a picture to keep its look.',
    );
  }
}
