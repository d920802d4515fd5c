export { openArchive } from './support/zip/open-archive';

export { checkCover, makeThumbnail } from './cover/uploaded-cover';
export { refuseUnsupportedFormat } from './read/identify/refuse-unsupported-format';
export { normalizeLanguage } from './support/language/normalize-language';
export type {
  Conversion,
  ConversionInput,
  ConversionReport,
  EncodedImage,
  Manuscript,
  ManuscriptFormat,
  TextFormat,
} from './model/conversion';
export type { BookMetadata } from './model/document';
export { normalizeIsbn } from './model/isbn';
export { type ConversionLimits, DEFAULT_LIMITS } from './model/limits';
export { ManuscriptError, type RefusalCode } from './model/manuscript-error';
export type { Warning } from './model/warnings';
export { convert, readMetadata } from './on-demand';
export { parseXml } from './support/xml/parse-xml';
