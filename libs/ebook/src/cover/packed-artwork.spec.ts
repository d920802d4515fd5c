import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MOTIFS, VARIANTS } from './design/artwork';
import { packedArtwork, saveAllArtwork } from './packed-artwork';

it('reads back from a build the same artwork that it draws without one', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kps-artwork-'));
  try {
    saveAllArtwork(folder);
    expect(readdirSync(folder)).toHaveLength(MOTIFS.length * VARIANTS.length);
    for (const motif of ['hills', 'tiles'] as const)
      expect(packedArtwork(motif, 2, folder)).toEqual(packedArtwork(motif, 2));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
