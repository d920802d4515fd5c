export { openArchive } from './archive/open-archive';

export { checkCover, makeThumbnail } from './cover/uploaded-cover';
export { refuseUnsupportedFormat } from './format/refuse-unsupported-format';
export { normalizeLanguage } from './language/normalize-language';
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
export { parseXml } from './xml/parse-xml';
