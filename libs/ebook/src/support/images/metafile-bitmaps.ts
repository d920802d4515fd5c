import sharp, { type OverlayOptions, type Sharp } from 'sharp';
import { decodeBitmap } from './bitmap';
import { fromPixels, type Size, toPixels } from './decode';
import type { PlacedBitmap } from './metafile';
import type { Picture } from './picture';

/** Where the mask is white the page shows through, whatever colour the picture has there. */
export function withMask(picture: Picture, { bitmap, source }: PlacedBitmap): Picture {
  const open = async (): Promise<Sharp> => {
    const { width, height } = picture;
    const { data, info } = await toPixels(
      decodeBitmap(bitmap).extract(source).resize(width, height, { fit: 'fill' }),
    );
    const masked = (await picture.open()).composite([{ input: data, raw: info, blend: 'lighten' }]);
    return fromPixels(await toPixels(masked)).removeAlpha();
  };
  return { ...picture, open };
}

/** Programs cut a large bitmap into strips. They are joined at the scale of the largest. */
export function joinStrips(strips: PlacedBitmap[], check: (size: Size) => void): Picture {
  const cut = ({ bitmap, source }: PlacedBitmap): Sharp => decodeBitmap(bitmap).extract(source);
  const area = ({ source }: PlacedBitmap): number => source.width * source.height;
  const { source, target } = strips.reduce((one, other) => (area(other) > area(one) ? other : one));
  if (strips.length === 1) {
    const { width, height } = source;
    return {
      width,
      height,
      kind: 'lossless',
      open: async () => fromPixels(await toPixels(cut(strips[0]))),
    };
  }
  const [across, down] = [source.width / (target.width || 1), source.height / (target.height || 1)];
  const boxes = strips.map(({ target: box }) => ({
    left: Math.round(box.left * across),
    top: Math.round(box.top * down),
    width: Math.max(Math.round(Math.abs(box.width * across)), 1),
    height: Math.max(Math.round(Math.abs(box.height * down)), 1),
  }));
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const width = Math.max(...boxes.map((box) => box.left + box.width)) - left;
  const height = Math.max(...boxes.map((box) => box.top + box.height)) - top;
  // Strips that overlap take more memory than the picture that they make.
  check({
    width,
    height: Math.ceil(boxes.reduce((sum, box) => sum + box.width * box.height, 0) / width),
  });
  const open = async (): Promise<Sharp> => {
    const layers: OverlayOptions[] = [];
    for (const [index, box] of boxes.entries()) {
      const { data, info } = await toPixels(
        cut(strips[index]).resize(box.width, box.height, { fit: 'fill' }),
      );
      layers.push({ input: data, raw: info, left: box.left - left, top: box.top - top });
    }
    const ground = sharp({ create: { width, height, channels: 3, background: '#fff' } });
    return fromPixels(await toPixels(ground.composite(layers))).removeAlpha();
  };
  return { width, height, kind: 'lossless', open };
}
