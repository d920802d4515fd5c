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

  constructor(readonly height: number) {}

  fill(shape: Shape, ink: Ink, placement = IN_PLACE): void {
    this.fills.push({ shape, ink, placement });
  }
}
