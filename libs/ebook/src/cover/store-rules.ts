/** In pixels: the size that Amazon recommends, which the other stores take too. */
export const STORE_COVER = { width: 1600, height: 2560 };

const AMAZON_LEAST = { width: 625, height: 1000 };
const APPLE_LEAST_SHORT_SIDE = 1400;

/** Why a store would refuse a cover of this size. Format and colours are converted, so never that. */
export function storeObjections(width: number, height: number): string[] {
  const objections: string[] = [];
  if (width > height) objections.push('it is wider than it is high, and stores want it upright');
  if (width < AMAZON_LEAST.width || height < AMAZON_LEAST.height) {
    objections.push(`Amazon wants at least ${AMAZON_LEAST.width} × ${AMAZON_LEAST.height}`);
  }
  if (Math.min(width, height) < APPLE_LEAST_SHORT_SIDE) {
    objections.push(`Apple wants ${APPLE_LEAST_SHORT_SIDE} pixels on the short side`);
  }
  return objections;
}
