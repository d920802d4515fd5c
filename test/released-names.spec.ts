import * as access from '@app/access';
import * as catalog from '@app/catalog';
import * as ebook from '@app/ebook';
import * as platform from '@app/platform';
import * as publishing from '@app/publishing';
import * as recommendations from '@app/recommendations';
import { profileOf } from '../libs/recommendations/src/domain/profile/book-profile';

// What each module exported in version 1.0. A name may be added here, but never removed: a rename
// keeps an alias. tools/released-types.ts does the same for types.
const RELEASED = [
  {
    name: 'access',
    exported: access,
    names: `CurrentCaller assertMayManage guardRoutes`,
  },
  {
    name: 'catalog',
    exported: catalog,
    names: `AddVersion ApiVersionParams BookNotFoundException BookSearch CatalogHttpModule
      CatalogModule CatalogObserver CatalogRepository CompleteLegacyVersion
      DESCRIPTIVE_FIELDS EPUB_TYPE FindBook GENRES GenreField LegacyCatalog
      Recommender Thumbnailer VersionParam asinFor authorKey catalogAdapters
      descriptiveFieldsOf fitsInRow genreInWords listingsTable matchesFilter
      newBookId parseGenre urnFor versionsTable`,
  },
  {
    name: 'ebook',
    exported: ebook,
    names: `DEFAULT_LIMITS ManuscriptError checkCover convert makeThumbnail normalizeIsbn
      normalizeLanguage openArchive parseXml readMetadata refuseUnsupportedFormat`,
  },
  {
    name: 'platform',
    exported: platform,
    names: `BLOB_FOLDER BlobStore Clock DATABASE_FILE ErrorFilter Log MAX_ID_LENGTH Metrics
      MissingBlobError Normalize NumberBetween Operation PayloadTooLargeException
      PlatformModule RangeNotSatisfiableException Rule ServiceError
      ServiceUnavailableException Settings SqliteDatabase Storage Transactions
      UnsupportedMediaTypeException ValidationException acceptJsonBodies
      answerUnchangedWith304 attachment backoffMs checkFields createHttpAdapter
      decodeCursor describeError encodeCursor ensureBucket ensureTable errorField
      getItems isLoopback isOutage loadEnvironment newBlobKey observeRequests
      openStorage provideAdapter publicUrlOf putIfAbsent queryItems readLimits
      readSettings sendBlob sentNotModified validQuery`,
  },
  {
    name: 'publishing',
    exported: publishing,
    names: `Backfill BookPublishRequestManager BookPublishTask Converter MAX_RECEIVES
      PublishingHttpModule PublishingModule PublishingStatusRepository
      PublishingWorkerModule QUEUE_RETENTION_DAYS WarmUp deadLetterQueueName
      ensureQueues idempotencyTable statusesTable`,
  },
  {
    name: 'recommendations',
    exported: recommendations,
    names: `LiveIndex RecommendationsModule profilesTable`,
  },
];

describe('released constructors', () => {
  it('of the modules take the arguments that they took', () => {
    const storage = { close: jest.fn(), diskState: jest.fn() };

    new platform.PlatformModule(storage).onApplicationShutdown();

    expect(storage.close).toHaveBeenCalled();
    expect(() => new catalog.CatalogModule()).not.toThrow();
    expect(() => new publishing.PublishingModule()).not.toThrow();
  });

  it('of LiveIndex needs no catalog, even for a profile of version 1.0', async () => {
    const book = { bookId: 'book.1', version: 1, title: 'Low Water', author: 'Ann Lee' };
    const full = profileOf({ ...book, genre: 'MYSTERY', language: 'en' }, Buffer.from('The tide.'));
    const changes = [{ bookId: book.bookId, profile: { ...full, details: undefined } }];
    const profiles = { changesAfter: async () => ({ changes, cursor: '1', more: false }) };
    const live = new recommendations.LiveIndex(profiles, platform.readSettings({}), console);

    await live.settle();

    expect(live.index.search.search('water', {}, 10)).toMatchObject([{ bookId: 'book.1' }]);
  });
});

describe('released names', () => {
  it.each(RELEASED)('are all still exported by $name', ({ exported, names }) => {
    const missing = names.split(/\s+/).filter((name) => Reflect.get(exported, name) === undefined);

    expect(missing).toEqual([]);
  });
});
