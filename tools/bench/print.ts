import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Figure, megabytes, time, times } from './figures';
import type { Manuscript, Manuscripts } from './manuscripts';
import { CONVERTERS, processCost, program } from './peers';

const RUNS = 3;
const LEAST_RATIO = 3;
const THICK_BOOK = { pages: 800, mostMegabytes: 1024, copies: 2.76 };

/** The page, type size and running heads of our 6x9, so that both set about as many pages. */
const PEER_STYLE = `
@page { size: 6in 9in; margin: 0.85in 0.81in; @top-center { content: "T" } @bottom-center { content: counter(page) } }
body { max-width: none; margin: 0; padding: 0; font: 10pt/15pt serif }
p { margin: 0; text-indent: 1.3em; text-align: justify; hyphens: auto }`;

/** Each program as a whole process, from the manuscript to its PDF. Ours also makes the cover. */
export async function* print(manuscripts: Manuscripts): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'kps-bench-print-'));
  const [pdf, style] = [join(folder, 'book.pdf'), join(folder, 'book.css')];
  const kps = (input: string): string[] => [...CONVERTERS.kps(input, pdf), '--trim', '6x9'];
  const pandoc = (input: string): string[] => [
    ...CONVERTERS.pandoc(input, pdf),
    ...['-M', 'lang=en', '--css', style, '--pdf-engine', program('WEASYPRINT', 'weasyprint')],
  ];
  try {
    writeFileSync(style, PEER_STYLE);
    const novel = manuscripts.novel();
    const ours = await processCost(kps, novel, RUNS);
    const peer = await processCost(pandoc, novel, RUNS);
    yield {
      measure: `${novel.name} as a 6x9 paperback, against pandoc with WeasyPrint`,
      ours: `${time(ours.ms)}, ${megabytes(ours.mb)}`,
      peer: `${time(peer.ms)}, ${megabytes(peer.mb)}`,
      ratio: times(peer.ms / ours.ms),
      target: [`${LEAST_RATIO}×`, peer.ms / ours.ms >= LEAST_RATIO],
    };

    const thick = await processCost(kps, thickBook(manuscripts), 1);
    const pages = pageCount(pdf);
    yield {
      measure: `Peak memory for a paperback of ${pages} pages`,
      ours: `${megabytes(thick.mb)}, ${time(thick.ms)}`,
      target: [
        `${THICK_BOOK.pages} pages under 1 GB`,
        pages >= THICK_BOOK.pages && thick.mb < THICK_BOOK.mostMegabytes,
      ],
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each copy has other words, since Typst sets equal paragraphs only once. */
function thickBook(manuscripts: Manuscripts): Manuscript {
  const novel = manuscripts.novel();
  const fresh = (): Buffer<ArrayBuffer> => {
    const copies = [0, 1, 2].map((copy) =>
      String(novel.fresh()).replaceAll(' the ', ` th${'eao'[copy]} `),
    );
    return Buffer.from(copies.join('').slice(0, copies[0].length * THICK_BOOK.copies));
  };
  return { ...novel, fresh };
}

function pageCount(pdf: string): number {
  return Number(/\/Type\s*\/Pages\s*\/Count (\d+)/.exec(readFileSync(pdf, 'latin1'))?.[1]);
}
