import { type Panel, WIDTH } from '../drawing/panel';
import { Ink } from '../drawing/inks';
import { circle, diamond, leaf, rectangle, ring, sector, type Shape } from '../drawing/shapes';
import type { Random } from './random';

/** Pictures for the foot of a cover. Each grows out of the paper at the top of its panel. */
export const SCENES = { hills, sea, peaks, forest, skyline, orbits, sunrise, spiral, meadow };

function ground(panel: Panel, heightAt: (x: number) => number, step = 8): Shape {
  const points = [WIDTH, panel.height, 0, panel.height];
  for (let x = 0; x <= WIDTH; x += step) points.push(x, heightAt(x));
  return [points];
}

function slope(random: Random, level: number, swing: number): (x: number) => number {
  const [phase, length] = [random.between(0, 7), random.between(190, 300)];
  return (x) => level + swing * (Math.sin(x / length + phase) + Math.sin((2.3 * x) / length) / 4);
}

function stars(panel: Panel, random: Random, count: number, lowest: number): void {
  for (let star = 0; star < count; star++) {
    const [x, y] = [random.between(30, WIDTH - 30), random.between(20, lowest)];
    panel.fill(circle(x, y, random.between(1.5, 4)), Ink.Text);
  }
}

function sun(panel: Panel, x: number, y: number, radius: number): void {
  panel.asCentrepiece(() => panel.fill(circle(x, y, radius), Ink.Accent));
}

function hills(panel: Panel, random: Random): void {
  sun(panel, random.between(330, 870), 240, 190);
  [Ink.Soft, Ink.Deep, Ink.Soft, Ink.Deep].forEach((ink, layer) => {
    const heightAt = slope(random, 330 + layer * 120, 55);
    panel.fill(
      ground(panel, (x) => heightAt(x) - 7),
      Ink.Paper,
    );
    panel.fill(ground(panel, heightAt), ink);
  });
}

function sea(panel: Panel, random: Random): void {
  sun(panel, random.pick([380, 600, 820]), 250, 210);
  for (let row = 0; row < 7; row++) {
    const [length, shift] = [120 + row * 22, random.between(0, 200)];
    const crest = (x: number): number =>
      280 +
      row * (56 + row * 2.5) +
      (20 + row * 5) * Math.abs(Math.sin((Math.PI * (x + shift)) / length));
    panel.fill(
      ground(panel, (x) => crest(x) - 6, 3),
      Ink.Paper,
    );
    panel.fill(ground(panel, crest, 3), row % 2 ? Ink.Deep : Ink.Soft);
  }
}

function peaks(panel: Panel, random: Random): void {
  sun(panel, random.pick([300, 900]), 170, 120);
  const foot = panel.height;
  const summits = [
    [random.between(520, 680), 90],
    [random.between(60, 220), 300],
    [random.between(980, 1140), 270],
    [random.between(400, 800), 500],
  ];
  for (const [x, y] of summits) {
    const reach = (foot - y) * 0.95;
    const ridge = [
      x + reach * 0.2,
      foot,
      x - reach * 0.08,
      y + reach * 0.55,
      x + reach * 0.07,
      y + reach * 0.3,
    ];
    panel.fill([[x, y - 10, x + reach + 10, foot, x - reach - 10, foot]], Ink.Paper);
    panel.fill([[x, y, x + reach, foot, x - reach, foot]], Ink.Soft);
    panel.fill([[x, y + 8, x + reach - 8, foot, ...ridge]], Ink.Deep);
  }
}

function forest(panel: Panel, random: Random): void {
  stars(panel, random, 18, 260);
  sun(panel, random.between(380, 820), 250, 200);
  [Ink.Soft, Ink.Deep].forEach((ink, layer) => {
    const foot = 540 + layer * 170;
    for (
      let x = random.between(-30, 20);
      x < WIDTH + 80;
      x += random.between(80, 130) + layer * 50
    ) {
      const height = random.between(240, 380) + layer * 40;
      for (let tier = 0; tier < 5; tier++) {
        const [top, half] = [foot - height * (1 - tier * 0.16), height * (0.085 + tier * 0.036)];
        panel.fill([[x, top, x + half, top + height * 0.3, x - half, top + height * 0.3]], ink);
      }
    }
    panel.fill(rectangle(0, foot - 30, WIDTH, panel.height), ink);
  });
}

function skyline(panel: Panel, random: Random): void {
  sun(panel, random.between(300, 900), 230, 190);
  for (const ink of [Ink.Soft, Ink.Deep]) {
    for (let x = -20; x < WIDTH;) {
      const columns = random.pick([3, 4, 5]);
      const width = columns * 28 + 16;
      const top = Math.round(random.between(190, 400)) + (ink === Ink.Deep ? 210 : 0);
      panel.fill(rectangle(x, top, width, panel.height), ink);
      if (columns < 5) panel.fill(rectangle(x + 28, top - 26, width - 56, 26), ink);
      if (columns === 3) panel.fill(diamond(x + width / 2, top, 7, 110), ink);
      if (ink === Ink.Deep) lightWindows(panel, random, x + 16, top + 26, columns);
      x += width;
    }
  }
}

function lightWindows(
  panel: Panel,
  random: Random,
  left: number,
  top: number,
  columns: number,
): void {
  for (let y = top; y < panel.height - 40; y += 42) {
    for (let column = 0; column < columns; column++) {
      if (random.between(0, 1) < 0.22)
        panel.fill(rectangle(left + column * 28, y, 12, 20), Ink.Accent);
    }
  }
}

function orbits(panel: Panel, random: Random): void {
  stars(panel, random, 50, panel.height);
  panel.asCentrepiece(() => planets(panel, random));
}

function planets(panel: Panel, random: Random): void {
  const centre = panel.height + 60;
  panel.fill(circle(WIDTH / 2, centre, 330), Ink.Soft);
  panel.fill(circle(WIDTH / 2, centre, 290), Ink.Accent);
  const side = random.pick([-1, 1]);
  [430, 540, 660, 790].forEach((radius, at) => {
    panel.fill(ring(WIDTH / 2, centre, radius + 2, 4), Ink.Soft);
    const angle = side * (at % 2 ? 1 : -1) * (0.75 - at * 0.13 + random.between(-0.15, 0.15));
    const [x, y] = [WIDTH / 2 + radius * Math.sin(angle), centre - radius * Math.cos(angle)];
    const size = [20, 34, 56, 26][at];
    panel.fill(circle(x, y, size + 10), Ink.Paper);
    panel.fill(circle(x, y, size), at % 2 ? Ink.Text : Ink.Accent);
  });
}

function sunrise(panel: Panel, random: Random): void {
  const [x, y] = [WIDTH / 2, panel.height - 120];
  const rays = random.pick([17, 21, 29]);
  panel.asCentrepiece(() => {
    for (let ray = 0; ray < rays; ray++) {
      const [from, to] = [0.5 + (ray + 0.12) / rays / 2, 0.5 + (ray + 0.88) / rays / 2];
      panel.fill(sector(x, y, ray % 2 ? 470 : 560, from, to), ray % 2 ? Ink.Deep : Ink.Soft);
    }
    panel.fill(sector(x, y, 230, 0.5, 1), Ink.Paper);
    panel.fill(sector(x, y, 208, 0.5, 1), Ink.Accent);
  });
  panel.fill(rectangle(0, y + 14, WIDTH, 8), Ink.Accent);
  panel.fill(rectangle(0, y + 36, WIDTH, panel.height), Ink.Deep);
}

function spiral(panel: Panel, random: Random): void {
  const drift = random.pick([-22, 0, 22]);
  for (let step = 0; step < 10; step++) {
    const ink = step === 9 ? Ink.Accent : step % 2 ? Ink.Paper : step % 4 ? Ink.Deep : Ink.Soft;
    panel.fill(circle(WIDTH / 2 + drift * (step - 4), 760 - step * 26, 720 - step * 68), ink);
  }
}

function meadow(panel: Panel, random: Random): void {
  for (let x = 75, at = 0; x < WIDTH; x += 150, at++) {
    const top = random.between(110, 230) + (at % 2) * 190;
    panel.fill(rectangle(x - 3, top, 6, panel.height), Ink.Soft);
    for (let y = top + 190; y < panel.height + 60; y += 74) {
      for (const turn of [0.625, 0.875])
        panel.fill(leaf(x, y, 92, 36, turn), at % 2 ? Ink.Deep : Ink.Soft);
    }
    const petals = random.pick([6, 8, 10]);
    for (let petal = 0; petal < petals; petal++) {
      panel.fill(leaf(x, top, 70, 250 / petals, petal / petals + 0.25), Ink.Accent);
    }
    panel.fill(circle(x, top, 17), Ink.Paper);
    panel.fill(circle(x, top, 11), Ink.Text);
  }
}
