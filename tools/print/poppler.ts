import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { decodeEntities } from '../corpus/words';

/** In inches, from the page's top left corner. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Page {
  width: number;
  height: number;
  words: (Box & { text: string })[];
}

const WORD = /<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)<\/word>/g;
const DOTS_PER_INCH = 50;

async function run(program: string, ...args: (string | number)[]): Promise<Buffer> {
  const options = { encoding: 'buffer', maxBuffer: Infinity } as const;
  try {
    return (await promisify(execFile)(program, args.map(String), options)).stdout;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    throw new Error(`The check needs ${program}, from poppler-utils, on PATH.`);
  }
}

export async function readPages(pdf: string): Promise<Page[]> {
  const inches = (points: string): number => Number(points) / 72;
  const markup = String(await run('pdftotext', '-bbox', pdf, '-'));
  const pages = markup.matchAll(/<page width="(.+?)" height="(.+?)">(.*?)<\/page>/gs);
  return Array.from(pages, ([, width, height, content]) => ({
    width: inches(width),
    height: inches(height),
    words: Array.from(content.matchAll(WORD), ([, left, top, right, bottom, text]) => ({
      left: inches(left),
      top: inches(top),
      right: inches(right),
      bottom: inches(bottom),
      text: decodeEntities(text),
    })),
  }));
}

export async function fontsNotEmbedded(pdf: string): Promise<string[]> {
  const rows = String(await run('pdffonts', pdf))
    .trim()
    .split('\n')
    .slice(2);
  return rows
    .map((row) => row.split(/\s+/))
    .filter((cells) => cells.at(-5) !== 'yes')
    .map(([name]) => name);
}

/** Whether that part of the first page is drawn as bare white. */
export async function isWhite(pdf: string, { left, top, right, bottom }: Box): Promise<boolean> {
  const [x, y] = [left, top].map((edge) => Math.ceil(edge * DOTS_PER_INCH));
  const [width, height] = [
    Math.floor(right * DOTS_PER_INCH) - x,
    Math.floor(bottom * DOTS_PER_INCH) - y,
  ];
  const crop = ['-x', x, '-y', y, '-W', width, '-H', height];
  const image = await run('pdftoppm', '-gray', '-l', 1, '-r', DOTS_PER_INCH, ...crop, pdf);
  return image.subarray(-width * height).every((shade) => shade === 255);
}
