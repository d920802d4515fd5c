import type { Sharp } from 'sharp';
import type { SourceImage } from '../../model/document';
import { fromPixels, type Size, toPixels } from './decode';
import type { Picture } from './picture';

type Edits = Omit<SourceImage, 'bytes' | 'name'>;

/** The clockwise turn that each of a camera's orientations asks for. */
const CAMERA_TURNS = new Map([
  [3, 180],
  [6, 90],
  [8, 270],
]);

export function isEdited({ crop, mirrorHorizontally, mirrorVertically, rotation }: Edits): boolean {
  return Boolean(crop || mirrorHorizontally || mirrorVertically || rotation);
}

/** Upright, and not yet cropped or turned by the author. */
export function wholeSize(picture: Picture, edits: Edits): Size {
  return followsCamera(picture, edits) ? (picture.header?.autoOrient ?? picture) : picture;
}

export function editedSize(picture: Picture, edits: Edits): Size {
  const { width, height } = cropped(wholeSize(picture, edits), edits);
  const angle = ((edits.rotation ?? 0) * Math.PI) / 180;
  const [cosine, sine] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return {
    width: Math.round(width * cosine + height * sine),
    height: Math.round(width * sine + height * cosine),
  };
}

/** The picture as the author saw it, at `scale` times its size. Throws if it is damaged. */
export async function drawPicture(picture: Picture, edits: Edits, scale: number): Promise<Sharp> {
  const side = (length: number): number => Math.max(Math.floor(length * scale), 1);
  const whole = wholeSize(picture, edits);
  const size = { width: side(whole.width), height: side(whole.height) };
  const image = await picture.open();
  if (followsCamera(picture, edits)) image.autoOrient();
  image.resize(size.width, size.height, { fit: 'fill' }).toColourspace('srgb');
  if (edits.crop) image.extract(cropped(size, edits));
  const { mirrorHorizontally = false, mirrorVertically = false, rotation = 0 } = edits;
  if (!mirrorHorizontally && !mirrorVertically && !rotation) return image;
  // Within one pipeline sharp applies these in an order of its own, so they get a second one.
  const mirrored = fromPixels(await toPixels(image))
    .flop(mirrorHorizontally)
    .flip(mirrorVertically);
  return rotation % 90 === 0
    ? mirrored.rotate(rotation)
    : mirrored.rotate(rotation, { background: '#ffffff00' });
}

/** Word ignores the camera's orientation, and records the same turn as its own instead. */
function followsCamera({ header }: Picture, { rotation }: Edits): boolean {
  return !rotation || CAMERA_TURNS.get(header?.orientation ?? 1) !== rotation;
}

/** At least one pixel is left, whatever the file says. */
function cropped(size: Size, { crop }: Edits): Size & { left: number; top: number } {
  const span = (length: number, before = 0, after = 0): [number, number] => {
    const start = Math.min(Math.round(length * before), length - 1);
    return [start, Math.max(Math.round(length * (1 - after)) - start, 1)];
  };
  const [left, width] = span(size.width, crop?.left, crop?.right);
  const [top, height] = span(size.height, crop?.top, crop?.bottom);
  return { left, top, width, height };
}
