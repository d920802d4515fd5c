// What the installed package exports. docs/library.md describes it.
import { identifierOf } from './manuscript-identifier';
import type {
  Conversion,
  ConversionInput,
  EncodedImage,
  Manuscript,
  Paperback,
  PaperbackInput,
} from './model/conversion';
import { CHECKED_FIELDS, faultOfField } from './model/field-faults';
import { type ConversionLimits, DEFAULT_LIMITS } from './model/limits';
import * as stages from './on-demand';
import { storeCoverSource } from './store-cover-source';

export type * from './model/conversion';
export type { AddedPages, PrintOptions, PunctuationStyle, ThemeName } from './model/design';
export { THEMES, TRIMS } from './model/design';
export { type ConversionLimits, DEFAULT_LIMITS } from './model/limits';
export { ManuscriptError, type RefusalCode } from './model/manuscript-error';
export type { BookMetadata, Contributor } from './model/metadata';
export type { Correction, OutlineEntry } from './model/outline';
export type { WarningCode } from './model/warning-codes';
export type { Warning } from './model/warnings';

/** Only the manuscript is needed. */
export interface ConvertOptions extends Partial<Omit<ConversionInput, 'limits'>> {
  manuscript: Manuscript;
  limits?: Partial<ConversionLimits>;
}

export type PaperbackOptions = ConvertOptions &
  Partial<Pick<PaperbackInput, 'print' | 'fontFolders'>>;

/** Makes an EPUB, or rejects with a ManuscriptError that names the manuscript's fault. */
export async function convert(options: ConvertOptions): Promise<Conversion> {
  return stages.convert(inputOf(options));
}

/** Makes a paperback's interior and wrap-around cover, as PDFs. */
export async function makePaperback(options: PaperbackOptions): Promise<Paperback> {
  return stages.makePaperback({ ...inputOf(options), print: options.print ?? {} });
}

/** The JPEG that stores ask for beside the EPUB. */
export function makeStoreCover(book: Conversion | Paperback): Promise<EncodedImage> {
  return stages.makeStoreCover(storeCoverSource(book), DEFAULT_LIMITS);
}

/** A book's folder on disk, as a manuscript. */
export async function readFolder(path: string): Promise<Manuscript> {
  return { kind: 'file', bytes: await stages.packFolder(path), fileName: 'folder.zip' };
}

function inputOf(options: PaperbackOptions): ConversionInput {
  const { manuscript, metadata = {} } = options;
  if (manuscript?.kind !== 'text' && manuscript?.kind !== 'file') {
    throw new TypeError("manuscript must be {kind: 'file', bytes} or {kind: 'text', text, format}");
  }
  const given: Record<string, unknown> = { ...metadata, ...options };
  const fault = CHECKED_FIELDS.map((name) => faultOfField(name, given[name])).find(Boolean);
  if (fault) throw new TypeError(fault);
  return {
    ...options,
    metadata,
    identifier: options.identifier ?? identifierOf(manuscript),
    modifiedAt: options.modifiedAt ?? new Date(),
    limits: { ...DEFAULT_LIMITS, ...options.limits },
  };
}
