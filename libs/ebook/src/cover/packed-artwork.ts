import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Artwork, drawArtwork, type Motif, MOTIFS, VARIANTS } from './design/artwork';
import type { Panel } from './drawing/panel';
import { type PackedPanel, packRows } from './drawing/png';
import { Rasterizer } from './drawing/rasterizer';

type SavedPanel = Omit<PackedPanel, 'deflated'> & { deflated: string };

const BUILT_FOLDER = join(__dirname, 'artwork');

/** Bounded by the motifs and their variants, at some tens of kilobytes each. */
const known = new Map<string, Artwork<PackedPanel>>();

/** Drawing artwork takes several times as long as the rest of a cover, so the build does it. */
export function saveAllArtwork(folder = BUILT_FOLDER): void {
  mkdirSync(folder, { recursive: true });
  for (const motif of MOTIFS) {
    for (const variant of VARIANTS) {
      const saved = mapPanels(draw(motif, variant), (panel): SavedPanel => ({
        ...panel,
        deflated: panel.deflated.toString('base64'),
      }));
      writeFileSync(fileOf(folder, motif, variant), JSON.stringify(saved));
    }
  }
}

/** Source that is run without a build, as in tests, draws its own. */
export function packedArtwork(
  motif: Motif,
  variant: number,
  folder = BUILT_FOLDER,
): Artwork<PackedPanel> {
  const file = fileOf(folder, motif, variant);
  const artwork = known.get(file) ?? (existsSync(file) ? load(file) : draw(motif, variant));
  known.set(file, artwork);
  return artwork;
}

function fileOf(folder: string, motif: Motif, variant: number): string {
  return join(folder, `${motif}-${variant}.json`);
}

function load(file: string): Artwork<PackedPanel> {
  const saved = JSON.parse(readFileSync(file, 'utf8')) as Artwork<SavedPanel>;
  return mapPanels(saved, (panel) => ({
    ...panel,
    deflated: Buffer.from(panel.deflated, 'base64'),
  }));
}

function draw(motif: Motif, variant: number): Artwork<PackedPanel> {
  return mapPanels(drawArtwork(motif, variant), (panel: Panel) =>
    packRows(new Rasterizer(panel.height).render(panel), { repeats: true }),
  );
}

function mapPanels<From, To>(
  { head, foot }: Artwork<From>,
  change: (panel: From) => To,
): Artwork<To> {
  return { head: head.map(change), foot: foot.map(change) };
}
