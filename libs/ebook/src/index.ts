export { identifierOf } from './manuscript-identifier';
export { storeCoverSource } from './store-cover-source';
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
export * from './on-demand';
export type { SampleOptions } from './excerpt/make-sample';
export type { ChapterSummary } from './excerpt/summarize-chapters';
export { parseXml } from './support/xml/parse-xml';
export { MANUSCRIPT_FORMATS, type Paperback, type PaperbackInput } from './model/conversion';
export * from './model/design';
export { isbnAsTyped } from './model/isbn';
export {
  bylineOf,
  type Contributor,
  CONTRIBUTOR_ROLES,
  MAX_CONTRIBUTORS,
  MAX_KEYWORDS,
} from './model/metadata';
export * from './model/outline';
export { WARNING_CODES, type WarningCode } from './model/warning-codes';
export { CHECKED_FIELDS, type CheckedField, faultOfField } from './model/field-faults';
export { ZipWriter } from './support/zip/zip-writer';
