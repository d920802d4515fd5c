import type { Ink } from './inks';
import type { Shape } from './shapes';

/** Of every cover, in the units in which it is drawn. Its height depends on its use. */
export const WIDTH = 1200;

export interface Placement {
  x: number;
  y: number;
  scale: number;
}

export interface Fill {
  shape: Shape;
  ink: Ink;
  placement: Placement;
}

const IN_PLACE: Placement = { x: 0, y: 0, scale: 1 };

/** A horizontal strip of a cover as vector shapes, with its own origin. It clips what overhangs. */
export class Panel {
  readonly fills: Fill[] = [];

  private readonly centrepiece = new Set<Fill>();

  constructor(readonly height: number) {}

  fill(shape: Shape, ink: Ink, placement = IN_PLACE): void {
    this.fills.push({ shape, ink, placement });
  }

  /** Marks what `draw` adds as the one thing, such as a sun, that a picture must not repeat. */
  asCentrepiece(draw: () => void): void {
    const start = this.fills.length;
    draw();
    for (const fill of this.fills.slice(start)) this.centrepiece.add(fill);
  }

  withoutCentrepiece(): Panel {
    const panel = new Panel(this.height);
    panel.fills.push(...this.fills.filter((fill) => !this.centrepiece.has(fill)));
    return panel;
  }
}
