import { odtFile } from './office';

const longs = (...values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);
const shorts = (...values: number[]): Buffer => Buffer.from(Int16Array.from(values).buffer);

const COPY = 0xcc0020;
/** Two pixels each way, of 32 bits. */
const BITMAP = longs(40, 2, 2, 0x200001, 0, 0, 0, 0, 0, 0, 0xff, 0xff00, 0xff0000, 0);
const strip = (top: number): Buffer =>
  Buffer.concat([
    longs(81, 136, 0, 0, 0, 0, 0, top, 0, 0, 2, 2, 80, 40, 120, 16, 0, COPY, 2, 2),
    BITMAP,
  ]);

const PICTURES = {
  'a.bmp': Buffer.concat([Buffer.from('BM'), longs(70, 0, 54), BITMAP]),
  'a.emf': Buffer.concat([longs(1, 44), Buffer.alloc(32), Buffer.from(' EMF'), strip(0), strip(2)]),
  'a.wmf': Buffer.concat([
    shorts(1, 9, 0x300, 0, 0, 0, 0, 0, 0),
    shorts(42, 0, 0xf43),
    longs(COPY),
    shorts(0, 2, 2, 0, 0, 2, 2, 0, 0),
    BITMAP,
  ]),
  'a.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15">Quay</text></svg>',
};

/** The pictures whose bytes the converter reads itself, each cropped and mirrored. */
export function picturesSample(): Buffer {
  const frames = Object.keys(PICTURES).map(
    (name) => `<draw:frame draw:style-name="fr"><draw:image xlink:href="${name}"/></draw:frame>`,
  );
  return odtFile(`<text:p>Maps: ${frames.join('')}</text:p>`, PICTURES);
}
