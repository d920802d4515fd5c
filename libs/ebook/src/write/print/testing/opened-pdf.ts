import { runInThisContext } from 'node:vm';
import type * as PdfJs from 'pdfjs-dist';

// Node's own loader, since jest's cannot load this ES module.
const realProcess = runInThisContext('process') as typeof process;
const load = realProcess.getBuiltinModule('node:module').createRequire(__filename);
const pdfJs = load('pdfjs-dist/legacy/build/pdf.mjs') as typeof PdfJs;

/** In points from the page's top left corner. */
export interface PrintedLine {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  isUpright: boolean;
}

export interface PrintedPage {
  /** Counted from 1, so that odd pages are on the right. */
  number: number;
  width: number;
  height: number;
  /** From the top down. */
  lines: PrintedLine[];
  text: string;
}

export async function openPdf(bytes: Uint8Array): Promise<PrintedPage[]> {
  const pdf = await pdfJs.getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages: PrintedPage[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const lines = await linesOf(page, height);
    pages.push({ number, width, height, lines, text: lines.map(({ text }) => text).join('\n') });
  }
  await pdf.destroy();
  return pages;
}

async function linesOf(page: PdfJs.PDFPageProxy, height: number): Promise<PrintedLine[]> {
  const lines: PrintedLine[] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || item.str.trim() === '') continue;
    const [across, skew, , , left, bottom] = item.transform as number[];
    const [baseline, right] = [height - bottom, left + item.width];
    const line = lines.find((each) => Math.abs(each.baseline - baseline) < 0.5);
    if (line) {
      line.text += (Math.abs(left - line.right) > 1 ? ' ' : '') + item.str;
      [line.left, line.right] = [Math.min(line.left, left), Math.max(line.right, right)];
    } else {
      const size = Math.hypot(across, skew);
      lines.push({ text: item.str, left, right, baseline, size, isUpright: Math.abs(skew) < 0.01 });
    }
  }
  return lines.sort((one, other) => one.baseline - other.baseline);
}

/** The names of the fonts that the file carries. */
export function embeddedFonts(bytes: Uint8Array): string[] {
  const descriptors = Buffer.from(bytes)
    .toString('latin1')
    .matchAll(/\/FontName\s*\/\w{6}\+([\w-]+)[^>]*\/FontFile/g);
  return [...new Set(Array.from(descriptors, ([, name]) => name))];
}
