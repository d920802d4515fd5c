import { type Colours, Ink } from './inks';
import { type Fill, type Panel, WIDTH } from './panel';

/** Shows `height` units of the panels, from `top` down. Without paper, the ground is transparent. */
export interface View {
  top: number;
  height: number;
  hasPaper: boolean;
}

/** Stacks the panels into one drawing. */
export function toSvg(panels: Panel[], colours: Colours, { top, height, hasPaper }: View): string {
  let y = -top;
  const strips = panels.map((panel) => {
    const paths = panel.fills.map(
      (fill) => `<path fill="${colours[fill.ink]}" d="${path(fill)}"/>`,
    );
    const strip = `<svg y="${y}" width="${WIDTH}" height="${panel.height}">${paths.join('')}</svg>`;
    y += panel.height;
    return strip;
  });
  const size = `width="${WIDTH}" height="${height}"`;
  const paper = hasPaper ? `<rect ${size} fill="${colours[Ink.Paper]}"/>` : '';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${height}">${paper}${strips.join('')}</svg>`;
}

function path({ shape, placement: { x, y, scale } }: Fill): string {
  const coordinate = (value: number, at: number): number =>
    Math.round((value * scale + (at % 2 ? y : x)) * 100) / 100;
  return shape.map((contour) => `M${contour.map(coordinate).join(' ')}Z`).join('');
}
