/** A closed polygon, as x and y in turn. */
export type Contour = number[];
/** Contours that turn the other way are holes. */
export type Shape = Contour[];

export function rectangle(x: number, y: number, width: number, height: number): Shape {
  return [[x, y, x + width, y, x + width, y + height, x, y + height]];
}

/** Angles are in turns, clockwise from three o'clock. */
function arc(x: number, y: number, radius: number, from: number, to: number): Contour {
  const steps = Math.ceil(Math.abs(to - from) * (12 + 7 * Math.sqrt(radius)));
  const points: Contour = [];
  for (let step = 0; step <= steps; step++) {
    const angle = 2 * Math.PI * (from + ((to - from) * step) / steps);
    points.push(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
  }
  return points;
}

export function circle(x: number, y: number, radius: number): Shape {
  return [arc(x, y, radius, 0, 1)];
}

export function ring(x: number, y: number, radius: number, thickness: number): Shape {
  return [arc(x, y, radius, 0, 1), arc(x, y, radius - thickness, 1, 0)];
}

export function sector(x: number, y: number, radius: number, from: number, to: number): Shape {
  return [[x, y, ...arc(x, y, radius, from, to)]];
}

export function diamond(x: number, y: number, halfWidth: number, halfHeight: number): Shape {
  return [[x, y - halfHeight, x + halfWidth, y, x, y + halfHeight, x - halfWidth, y]];
}

/** A pointed oval that grows from (x, y) in the direction of `turn`. */
export function leaf(x: number, y: number, length: number, width: number, turn: number): Shape {
  const steps = 14;
  const [cos, sin] = [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)];
  const points: Contour = [];
  for (let step = -steps; step < steps; step++) {
    const share = Math.abs(step) / steps;
    const along = length * share;
    const across = Math.sign(step) * 2 * width * share * (1 - share);
    points.push(x + along * cos - across * sin, y + along * sin + across * cos);
  }
  return [points];
}

const CURVE_STEPS = 8;

/** Flattens a glyph's SVG path into ems, with y growing downwards. */
export function glyphShape(path: string, unitsPerEm: number): Shape {
  const shape: Shape = [];
  for (const [, command, operands] of path.matchAll(/([MLQC])([^MLQCZ]+)/g)) {
    const points = operands
      .split(/[ ,]/)
      .map((value, at) => +value / (at % 2 ? -1 : 1) / unitsPerEm);
    const contour = shape[shape.length - 1];
    if (command === 'M') shape.push(points);
    else if (command === 'L') contour.push(...points);
    else appendCurve(contour, [...contour.slice(-2), ...points]);
  }
  return shape;
}

/** De Casteljau's construction, which serves quadratic and cubic curves alike. */
function appendCurve(contour: Contour, controls: number[]): void {
  for (let step = 1; step <= CURVE_STEPS; step++) {
    const points = controls.slice();
    for (let length = points.length - 2; length > 0; length -= 2) {
      for (let at = 0; at < length; at++) {
        points[at] += ((points[at + 2] - points[at]) * step) / CURVE_STEPS;
      }
    }
    contour.push(points[0], points[1]);
  }
}
