import type { Box, Page } from './poppler';

// KDP's rules, in inches. They are stated here anew, so that a slip in the product's table shows.

const BLEED = 0.125;
const OUTER_MARGIN = 0.25;
const SPINE_PER_PAGE = { white: 0.002252, cream: 0.0025 };
const MOST_PAGES = { white: 828, cream: 776 };
const TOLERANCE = 0.001;

export interface Edition {
  trim: string;
  paper: 'white' | 'cream';
}

function trimOf({ trim }: Edition): number[] {
  return trim.split('x').map(Number);
}

function insideMargin(pages: number): number {
  const steps = [150, 300, 500, 700].filter((most) => pages > most).length;
  return 0.375 + steps * 0.125;
}

function hasSize(page: Page, width: number, height: number): boolean {
  return Math.abs(page.width - width) < TOLERANCE && Math.abs(page.height - height) < TOLERANCE;
}

export function interiorFaults(pages: Page[], edition: Edition): string[] {
  const [width, height] = trimOf(edition);
  const faults: string[] = [];
  const count = pages.length;
  if (count % 2 === 1 || count < 24 || count > MOST_PAGES[edition.paper]) {
    faults.push(`${count} pages cannot be bound`);
  }
  if (!pages.every((page) => hasSize(page, width, height)))
    faults.push(`a page is not ${edition.trim}`);
  for (const [at, { words }] of pages.entries()) {
    const margins = [insideMargin(count), OUTER_MARGIN];
    const [left, right] = at % 2 === 0 ? margins : margins.reverse();
    const stray = words.find(
      (word) =>
        word.left < left ||
        word.right > width - right ||
        word.top < OUTER_MARGIN ||
        word.bottom > height - OUTER_MARGIN,
    );
    if (stray) return [...faults, `"${stray.text}" lies in a margin of page ${at + 1}`];
  }
  return faults;
}

export function coverFaults(cover: Page[], pages: number, edition: Edition): string[] {
  const [width, height] = trimOf(edition);
  const spine = pages * SPINE_PER_PAGE[edition.paper];
  if (cover.length !== 1 || !hasSize(cover[0], 2 * (width + BLEED) + spine, height + 2 * BLEED)) {
    return [`the cover is not one page with a spine of ${spine.toFixed(3)} inches`];
  }
  const hasSpineText = cover[0].words.some(({ left, right }) => {
    const fromFold = (left + right) / 2 - BLEED - width;
    return fromFold > 0 && fromFold < spine;
  });
  return hasSpineText === pages >= 79
    ? []
    : [`the spine of ${pages} pages has ${hasSpineText ? '' : 'no '}text`];
}

export function barcodePlace(edition: Edition): Box {
  const [right, bottom] = trimOf(edition).map((side) => BLEED + side - 0.25);
  return { left: right - 2, top: bottom - 1.2, right, bottom };
}
