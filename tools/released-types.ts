// The types that each module exported in version 1.0. `npm run typecheck` fails if one is gone.
export type { Caller } from '@app/access';
export type {
  BookContent,
  BookDetails,
  BookFiles,
  BookFilter,
  BookVersion,
  DescriptiveField,
  Genre,
  SearchQuery,
  StoredFile,
  StoredManuscript,
  StoredText,
  VersionRef,
} from '@app/catalog';
export type {
  BookMetadata,
  Conversion,
  ConversionInput,
  ConversionLimits,
  ConversionReport,
  EncodedImage,
  Manuscript,
  ManuscriptFormat,
  RefusalCode,
  TextFormat,
  Warning,
} from '@app/ebook';
export type {
  Adapters,
  ApiKey,
  AwsClients,
  ByteRange,
  DynamoWrite,
  Environment,
  ErrorKind,
  FieldError,
  Limits,
  LocalWrite,
  Page,
  StagedWrite,
  TableDefinition,
} from '@app/platform';
export type { BookPublishRequest } from '@app/publishing';
