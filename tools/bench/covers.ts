import sharp from 'sharp';
import { generateCover } from '../../libs/ebook/src/cover/generate-cover';
import { vectorCover } from '../../libs/ebook/src/cover/vector-cover';
import type { BookMetadata } from '../../libs/ebook/src/model/metadata';
import { Warnings } from '../../libs/ebook/src/model/warnings';
import { type Figure, time, times } from './figures';
import type { Manuscripts } from './manuscripts';

const BOOKS = { ours: 400, sharp: 40 };

/** Whether the cover's own rasterizer and PNG encoder still earn their place. */
export async function* covers(manuscripts: Manuscripts): AsyncIterable<Figure> {
  const cpuPerCover = async (
    count: number,
    draw: (metadata: BookMetadata) => Promise<unknown>,
  ): Promise<number> => {
    const start = process.cpuUsage();
    for (const { title, author, genre } of manuscripts.shortBooks(count)) {
      await draw({ title, author, subject: genre, language: 'en' });
    }
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / count;
  };
  const ours = await cpuPerCover(BOOKS.ours, (metadata) => generateCover(metadata, new Warnings()));
  const peer = await cpuPerCover(BOOKS.sharp, async (metadata) =>
    sharp(Buffer.from(await vectorCover(metadata, 1.5)))
      .png({ compressionLevel: 3 })
      .toBuffer(),
  );
  yield {
    measure: 'CPU time for a generated cover, against its SVG drawn by sharp',
    ours: time(ours),
    peer: time(peer),
    ratio: times(peer / ours),
  };
}
