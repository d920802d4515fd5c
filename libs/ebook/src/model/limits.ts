export interface ConversionLimits {
  unpackedBytes: number;
  archiveEntries: number;
  imagePixels: number;
  markupDepth: number;
}

export const DEFAULT_LIMITS: ConversionLimits = {
  unpackedBytes: 500 * 1024 * 1024,
  archiveEntries: 10_000,
  imagePixels: 100_000_000,
  markupDepth: 200,
};
