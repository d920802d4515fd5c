import type { Size } from '../epub/section-page';

/** A section, cut into screens. */
export interface Layout {
  pages: number;
  show(page: number): void;
  pageOf(element: Element): number;
}

interface Flow {
  /** From one screen to the next, in pixels. */
  stride: number;
  pages: number;
}

/** A line longer than this, in ems, is hard to read, so a wider screen gets two pages. */
const MEASURE = 34;
const SPREAD_FROM = 56;
const BASE_FONT_PX = 18;

/** Weak enough for any rule of the book to win. */
const DEFAULTS = `
:where(html) { font-family: Charter, 'Iowan Old Style', Georgia, 'Noto Serif', serif; line-height: 1.55; }
:where(a) { color: #8a2a22; }
:where(img, svg, video) { max-width: 100%; }
:where(pre) { white-space: pre-wrap; }`;

const NOTE_MARK = `a:is([role='doc-noteref'], [*|type~='noteref'])`;
/** Padding on an inline element moves no line, so a note's mark can be as large as a fingertip. */
const NOTE_MARKS = `${NOTE_MARK} {
  position: relative; padding: 6px 8px !important; margin: 0 -8px !important;
}
@media (pointer: coarse) {
  ${NOTE_MARK} { padding: 18px 20px !important; margin: 0 -20px !important; }
}`;

const IN_THE_DARK = `@media (prefers-color-scheme: dark) {
  html { color-scheme: dark; color: #e4dccf !important; background: none !important; }
  body, body :not(img, svg, svg *) { color: inherit !important; background-color: transparent !important; }
  html body a[href] { color: #eda391 !important; }
  :where(img) { background-color: #fff; }
}`;

/** Scales a fixed-layout page to fit the stage. */
export function fitPage(frame: HTMLIFrameElement, style: Element, stage: Size, page: Size): Layout {
  const scale = Math.min(stage.width / page.width, stage.height / page.height);
  resize(frame, page, scale);
  style.textContent = `html { overflow: hidden !important; } :where(html) { background: #fff; }
    :where(body) { margin: 0; } :where(body > svg, body > img) { width: 100vw; height: 100vh; }`;
  return { pages: 1, show: () => undefined, pageOf: () => 0 };
}

/** Flows a section into CSS columns, which run leftwards or downwards if its writing does. */
export function flowPages(
  frame: HTMLIFrameElement,
  style: Element,
  stage: Size,
  textScale: number,
): Layout {
  const view = frame.contentWindow!;
  const { body, documentElement: root } = view.document;
  style.textContent = '';
  const { writingMode, direction, backgroundColor } = view.getComputedStyle(body);
  frame.parentElement!.style.setProperty('--page-colour', backgroundColor);
  const vertical = writingMode.startsWith('vertical');
  const em = BASE_FONT_PX * textScale;

  const flow = (columns: number): Flow => {
    const width = Math.floor(Math.min(stage.width, (vertical ? 2 : columns) * MEASURE * em));
    const height = stage.height;
    const stride = vertical ? height : width;
    const gap = Math.round(Math.min(4 * em, stride / 9));
    const column = stride / columns - gap;
    resize(frame, { width, height }, 1);
    style.textContent = `${DEFAULTS} ${NOTE_MARKS} ${IN_THE_DARK}
      ${columnRules(column, gap, vertical ? column : height)}
      html { font-size: ${em}px !important; writing-mode: ${writingMode}; direction: ${direction}; }`;
    const length = vertical ? root.scrollHeight : root.scrollWidth;
    return { stride, pages: Math.max(1, Math.ceil((length - gap / 2) / stride)) };
  };
  // What fits on one page, such as a cover or a title page, stands alone in the middle.
  const single = flow(1);
  const isSpread = single.pages > 1 && !vertical && stage.width >= SPREAD_FROM * em;
  const flowed = isSpread ? flow(2) : single;
  // Without this, a last spread that has only one page could not be scrolled into place.
  style.textContent += `html::after { content: ''; position: absolute; inset: 0;
    inline-size: ${flowed.pages * flowed.stride}px; block-size: 1px; }`;
  return scrolling(view, flowed, vertical ? 'down' : direction === 'rtl' ? 'left' : 'right');
}

function scrolling(view: Window, { stride, pages }: Flow, way: 'down' | 'left' | 'right'): Layout {
  const [stepX, stepY] = { down: [0, stride], left: [-stride, 0], right: [stride, 0] }[way];
  return {
    pages,
    show: (page) => view.scrollTo(page * stepX, page * stepY),
    pageOf(element) {
      const { top, left, right } = element.getClientRects()[0] ?? element.getBoundingClientRect();
      const offset = {
        down: top + view.scrollY,
        left: stride - right - view.scrollX,
        right: left + view.scrollX,
      }[way];
      return Math.max(0, Math.min(pages - 1, Math.floor((offset + 1) / stride)));
    },
  };
}

function columnRules(column: number, gap: number, tallest: number): string {
  return `html {
      box-sizing: border-box; width: 100vw; height: 100vh; min-height: 0; max-width: none; margin: 0;
      padding: 0; padding-inline: ${gap / 2}px; column-width: ${Math.floor(column)}px;
      column-gap: ${gap}px; column-fill: auto; overflow: hidden; overflow-wrap: break-word;
      scroll-behavior: auto; touch-action: pinch-zoom;
    }
    body { margin: 0; max-block-size: none; overflow: visible; }
    img, svg, video { max-height: ${tallest - 8}px; object-fit: contain; break-inside: avoid; }
    `.replaceAll(';', ' !important;');
}

function resize({ style }: HTMLIFrameElement, { width, height }: Size, scale: number): void {
  style.width = `${width}px`;
  style.height = `${height}px`;
  style.transform = `translate(-50%, -50%) scale(${scale})`;
}
