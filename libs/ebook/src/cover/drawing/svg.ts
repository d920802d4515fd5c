import { type Colours, Ink } from './inks';
import { type Fill, type Panel, WIDTH } from './panel';

/** Stacks the panels into a drawing that shows `height` units of them, from `top` down. */
export function toSvg(panels: Panel[], colours: Colours, top: number, height: number): string {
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
  const paper = `<rect ${size} fill="${colours[Ink.Paper]}"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${height}">${paper}${strips.join('')}</svg>`;
}

function path({ shape, placement: { x, y, scale } }: Fill): string {
  const coordinate = (value: number, at: number): number =>
    Math.round((value * scale + (at % 2 ? y : x)) * 100) / 100;
  return shape.map((contour) => `M${contour.map(coordinate).join(' ')}Z`).join('');
}

/** A drawing of `toSvg`, with left and right exchanged. */
export function mirrored(svg: string): string {
  return svg
    .replace('>', `><g transform="matrix(-1 0 0 1 ${WIDTH} 0)">`)
    .replace(/<\/svg>$/, '</g></svg>');
}
