import { blend, type Ink, solid } from './inks';
import { type Fill, type Panel, type Placement, WIDTH } from './panel';
import type { Shape } from './shapes';

/** Each row starts with the byte that names its PNG filter: zero, for none. */
const STRIDE = WIDTH + 1;

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Turns panels of one height into rows of palette indices, with smooth edges. */
export class Rasterizer {
  private readonly rows: Uint8Array;
  /** How much the coverage changes at each pixel of the shape being filled. */
  private changes = new Float32Array(0);
  /** One bit for each of those pixels that an edge has touched, so that the rest can be passed over. */
  private touched = new Int32Array(0);

  constructor(private readonly height: number) {
    this.rows = new Uint8Array(STRIDE * height);
  }

  /** The next call overwrites the rows. */
  render(panel: Panel): Uint8Array {
    this.rows.fill(0);
    for (const fill of panel.fills) this.fill(fill);
    return this.rows;
  }

  private fill({ shape, ink, placement }: Fill): void {
    const box = this.boxAround(shape, placement);
    if (box.width <= 2 || box.height <= 0) return;
    const size = box.width * box.height;
    if (this.changes.length < size) {
      this.changes = new Float32Array(size * 2);
      this.touched = new Int32Array((size >> 4) + 1);
    }
    const { scale } = placement;
    const [dx, dy] = [placement.x - box.left, placement.y - box.top];
    for (const contour of shape) {
      let x = contour[contour.length - 2] * scale + dx;
      let y = contour[contour.length - 1] * scale + dy;
      for (let at = 0; at < contour.length; at += 2) {
        const nextX = contour[at] * scale + dx;
        const nextY = contour[at + 1] * scale + dy;
        if (y < nextY) this.addEdge(box, x, y, nextX, nextY, 1);
        else if (y > nextY) this.addEdge(box, nextX, nextY, x, y, -1);
        x = nextX;
        y = nextY;
      }
    }
    for (let row = 0; row < box.height; row++) this.paintRow(box, row, ink);
    this.touched.fill(0, 0, (size >> 5) + 1);
  }

  /** Clipped to the panel, and two columns wider, which take the changes at the right edge. */
  private boxAround(shape: Shape, { x, y, scale }: Placement): Box {
    let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const contour of shape) {
      for (let at = 0; at < contour.length; at += 2) {
        minX = Math.min(minX, contour[at]);
        maxX = Math.max(maxX, contour[at]);
        minY = Math.min(minY, contour[at + 1]);
        maxY = Math.max(maxY, contour[at + 1]);
      }
    }
    const left = Math.max(Math.floor(minX * scale + x), 0);
    const top = Math.max(Math.floor(minY * scale + y), 0);
    const right = Math.min(Math.ceil(maxX * scale + x), WIDTH);
    const bottom = Math.min(Math.ceil(maxY * scale + y), this.height);
    return { left, top, width: right - left + 2, height: bottom - top };
  }

  /** Walks a downward edge in steps of at most a pixel, each shared between two columns. */
  private addEdge(box: Box, x0: number, y0: number, x1: number, y1: number, sign: number): void {
    const { changes, touched } = this;
    const slope = (x1 - x0) / (y1 - y0);
    const end = Math.min(y1, box.height);
    for (let y = Math.max(y0, 0); y < end;) {
      const row = Math.floor(y);
      const rise = Math.min(row + 1, end) - y;
      const steps = Math.ceil(Math.abs(slope * rise)) || 1;
      const change = (sign * rise) / steps;
      for (let step = 0; step < steps; step++) {
        const middle = x0 + slope * (y - y0 + (rise * (step + 0.5)) / steps);
        const x = Math.min(Math.max(middle, 0), box.width - 2);
        const column = Math.floor(x);
        const at = row * box.width + column;
        changes[at] += change * (column + 1 - x);
        changes[at + 1] += change * (x - column);
        touched[at >> 5] |= 1 << (at & 31);
        touched[(at + 1) >> 5] |= 1 << ((at + 1) & 31);
      }
      y = row + 1;
    }
  }

  private paintRow(box: Box, row: number, ink: Ink): void {
    const { changes, rows } = this;
    const start = row * box.width;
    const end = start + box.width - 2;
    const toPixel = (box.top + row) * STRIDE + 1 + box.left - start;
    const full = solid(ink);
    let winding = 0;
    for (let at = start; at < end;) {
      winding += changes[at];
      changes[at] = 0;
      const next = this.nextTouched(at + 1, end);
      const coverage = Math.abs(winding);
      if (coverage > 0.95) rows.fill(full, at + toPixel, next + toPixel);
      else if (coverage > 0.05) {
        for (let pixel = at + toPixel; pixel < next + toPixel; pixel++) {
          rows[pixel] = blend(rows[pixel], ink, coverage);
        }
      }
      at = next;
    }
    changes[end] = changes[end + 1] = 0;
  }

  private nextTouched(from: number, end: number): number {
    for (let at = from; at < end; at = (at | 31) + 1) {
      const bits = this.touched[at >> 5] >> (at & 31);
      if (bits !== 0) return Math.min(at + 31 - Math.clz32(bits & -bits), end);
    }
    return end;
  }
}
