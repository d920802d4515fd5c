// Generated from the OpenAPI document by `npm run openapi`. Do not edit.

export interface paths {
  '/health': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The process is alive */
    get: operations['GetHealth'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/ready': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The process can reach its stores */
    get: operations['GetReadiness'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/metrics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Prometheus text */
    get: operations['GetMetrics'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/site': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The site's name, and its rules for reading and review */
    get: operations['GetSite'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/me': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The key's account and role */
    get: operations['GetMe'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/accounts': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Every account, by name */
    get: operations['ListAccounts'];
    put?: never;
    /** Add an account, which has no key yet */
    post: operations['CreateAccount'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/accounts/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    /** Change an account's role, or disable it */
    patch: operations['UpdateAccount'];
    trace?: never;
  };
  '/accounts/{name}/keys': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The ids and dates of an account's keys */
    get: operations['ListKeys'];
    put?: never;
    /** A new key, for the account itself or an admin */
    post: operations['CreateKey'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/accounts/{name}/keys/{keyId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** End a key, on every instance within 5 s */
    delete: operations['RevokeKey'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/accounts/{name}/invitations': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** A link that signs the account in, once, within 7 days */
    post: operations['CreateInvitation'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/invitations/accept': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Swap an invitation's token for a key */
    post: operations['AcceptInvitation'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Active books: newest first, or best match first with q */
    get: operations['ListBooks'];
    put?: never;
    /** Publish a new book, or a new version of one */
    post: operations['SubmitBookForPublishing'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The active version of a book, with three recommendations */
    get: operations['GetBook'];
    put?: never;
    post?: never;
    /** Withdraw a book; its versions are kept */
    delete: operations['RemoveBookFromCatalog'];
    options?: never;
    head?: never;
    /** Publish the held manuscript again with other metadata or a cover */
    patch: operations['PatchBook'];
    trace?: never;
  };
  '/books/{bookId}/versions/{version}/restore': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Publish an earlier version's content as a new version */
    post: operations['RestoreVersion'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/publishing-status/{publishingRecordId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A submission's history, in life-cycle order */
    get: operations['GetPublishingStatus'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/previews': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Make the EPUB that a submit would, and publish nothing */
    post: operations['PreviewBook'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/recommendations': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Related books, best first */
    get: operations['GetRecommendations'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/versions': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A book's versions, newest first, also after its removal */
    get: operations['ListVersions'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/versions/{version}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One version of a book */
    get: operations['GetVersion'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/epub': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The active version's EPUB */
    get: operations['GetEpub'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/versions/{version}/epub': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One version's EPUB */
    get: operations['GetVersionEpub'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/cover': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The active version's cover */
    get: operations['GetCover'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/opds': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The OPDS 1.2 catalog, for reading apps */
    get: operations['OpdsStart'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/opds/genres': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Navigation by genre */
    get: operations['OpdsGenres'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/opds/books': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A page of books, or of search results */
    get: operations['OpdsBooks'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/opds/search.xml': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The OpenSearch description */
    get: operations['OpdsOpenSearch'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    FieldErrorBody: {
      /** @example title */
      field: string;
      /** @example title must not be blank */
      message: string;
    };
    ErrorBody: {
      /** @example 400 */
      status: number;
      /** @example ValidationException */
      error: string;
      /** @example title must not be blank */
      message: string;
      errors: components['schemas']['FieldErrorBody'][];
      /** Format: date-time */
      timestamp: string;
      /** @example /books */
      path: string;
    };
    SiteAnswer: {
      /** @description SITE_NAME */
      name: string;
      /** @enum {string} */
      readAccess: 'key' | 'public' | 'samples';
      /** @enum {string} */
      review: 'off' | 'required';
      /** @description False on a service with no API_KEYS */
      needsKey: boolean;
    };
    MeAnswer: {
      /** @description Absent on a service with no API_KEYS */
      account?: string;
      /** @enum {string} */
      role: 'reader' | 'author' | 'editor' | 'admin';
    };
    NewAccountBody: {
      /** @example ines */
      name: string;
      /** @enum {string} */
      role: 'reader' | 'author' | 'editor' | 'admin';
    };
    AccountView: {
      name: string;
      /** @enum {string} */
      role: 'reader' | 'author' | 'editor' | 'admin';
      disabled: boolean;
      /** @description It comes from API_KEYS, and is managed only there */
      configured: boolean;
      /** Format: date-time */
      createdAt?: string;
    };
    AccountAnswer: {
      account: components['schemas']['AccountView'];
    };
    AccountsAnswer: {
      accounts: components['schemas']['AccountView'][];
      nextCursor?: string;
    };
    AccountChangesBody: {
      /** @enum {string} */
      role?: 'reader' | 'author' | 'editor' | 'admin';
      /** @description A disabled account's keys and invitations do not work */
      disabled?: boolean;
    };
    NewKeyAnswer: {
      keyId: string;
      /** @description Shown only this once */
      key: string;
    };
    KeyView: {
      keyId: string;
      /** Format: date-time */
      createdAt: string;
    };
    KeysAnswer: {
      keys: components['schemas']['KeyView'][];
    };
    InvitationAnswer: {
      /** @description Opens the page signed in, once */
      url: string;
      /** Format: date-time */
      expiresAt: string;
    };
    AcceptInvitationBody: {
      /** @description The last part of the invitation's url */
      token: string;
    };
    AcceptedInvitationAnswer: {
      keyId: string;
      /** @description Shown only this once */
      key: string;
      account: string;
      /** @enum {string} */
      role: 'reader' | 'author' | 'editor' | 'admin';
    };
    AcceptedAnswer: {
      /** @example publishingstatus.0c9d7b1e-52aa-4f63-8d17-94e6b3a0c2f5 */
      publishingRecordId: string;
    };
    SubmitBody: {
      title?: string;
      author?: string;
      /** @enum {string} */
      genre?:
        | 'ACTION'
        | 'ADVENTURE'
        | 'AUTOBIOGRAPHY'
        | 'CHILDREN'
        | 'COOKING'
        | 'DRAMA'
        | 'FANTASY'
        | 'HISTORICAL_FICTION'
        | 'HISTORY'
        | 'HORROR'
        | 'LITERARY_FICTION'
        | 'MYSTERY'
        | 'NONFICTION'
        | 'OTHER'
        | 'POETRY'
        | 'ROMANCE'
        | 'SCIENCE_FICTION'
        | 'THRILLER'
        | 'TRAVEL';
      /** @description A BCP 47 tag or a name, such as en-US or German */
      language?: string;
      /** @description The book's store number, if it has one */
      asin?: string;
      description?: string | null;
      subtitle?: string | null;
      series?: string | null;
      publisher?: string | null;
      rights?: string | null;
      /** @description ISBN-10 or ISBN-13 */
      isbn?: string | null;
      /** @description The manuscript. GetBook gives it back exactly. */
      text?: string;
      /**
       * @description How to read the text
       * @enum {string}
       */
      format?: 'text' | 'markdown' | 'html';
      /** @description Publish a new version of this book */
      bookId?: string;
      /**
       * Format: binary
       * @description In a form, in place of text
       */
      manuscript?: string;
      /**
       * Format: binary
       * @description In a form: an image
       */
      cover?: string;
    };
    PatchBody: {
      title?: string;
      author?: string;
      /** @enum {string} */
      genre?:
        | 'ACTION'
        | 'ADVENTURE'
        | 'AUTOBIOGRAPHY'
        | 'CHILDREN'
        | 'COOKING'
        | 'DRAMA'
        | 'FANTASY'
        | 'HISTORICAL_FICTION'
        | 'HISTORY'
        | 'HORROR'
        | 'LITERARY_FICTION'
        | 'MYSTERY'
        | 'NONFICTION'
        | 'OTHER'
        | 'POETRY'
        | 'ROMANCE'
        | 'SCIENCE_FICTION'
        | 'THRILLER'
        | 'TRAVEL';
      /** @description A BCP 47 tag or a name, such as en-US or German */
      language?: string;
      /** @description The book's store number, if it has one */
      asin?: string;
      description?: string | null;
      subtitle?: string | null;
      series?: string | null;
      publisher?: string | null;
      rights?: string | null;
      /** @description ISBN-10 or ISBN-13 */
      isbn?: string | null;
      /**
       * Format: binary
       * @description In a form: an image
       */
      cover?: string;
    };
    WarningView: {
      code: string;
      message: string;
    };
    ReportView: {
      /** @enum {string} */
      format: 'text' | 'markdown' | 'html' | 'docx' | 'epub';
      words: number;
      chapters: number;
      warnings: components['schemas']['WarningView'][];
    };
    StatusView: {
      /** @enum {string} */
      status: 'QUEUED' | 'IN_PROGRESS' | 'SUCCESSFUL' | 'FAILED';
      /** @example Queued for publishing at 2020-02-25 15:17:08.929 */
      statusMessage: string;
      /** Format: date-time */
      timestamp?: string;
      bookId?: string;
      version?: number;
      report?: components['schemas']['ReportView'];
    };
    StatusAnswer: {
      publishingStatusHistory: components['schemas']['StatusView'][];
    };
    PreviewAnswer: {
      report: components['schemas']['ReportView'];
      /**
       * Format: byte
       * @description The EPUB, in base64
       */
      epub: string;
    };
    BookView: {
      /** @example book.6f1c2a9e-3b7d-4c58-9a40-1d2e5f8b7c63 */
      bookId: string;
      title: string;
      author: string;
      /** @enum {string} */
      genre:
        | 'ACTION'
        | 'ADVENTURE'
        | 'AUTOBIOGRAPHY'
        | 'CHILDREN'
        | 'COOKING'
        | 'DRAMA'
        | 'FANTASY'
        | 'HISTORICAL_FICTION'
        | 'HISTORY'
        | 'HORROR'
        | 'LITERARY_FICTION'
        | 'MYSTERY'
        | 'NONFICTION'
        | 'OTHER'
        | 'POETRY'
        | 'ROMANCE'
        | 'SCIENCE_FICTION'
        | 'THRILLER'
        | 'TRAVEL';
      /** @example 1 */
      version: number;
      /** @example K0A1B2C3D4 */
      asin: string;
      /** @example en */
      language?: string;
      /** Format: date-time */
      publishedAt?: string;
      description?: string;
      subtitle?: string;
      series?: string;
      publisher?: string;
      rights?: string;
      isbn?: string;
      /** @description Left out of lists, and with text=false */
      text?: string;
    };
    BooksAnswer: {
      books: components['schemas']['BookView'][];
      nextCursor?: string;
    };
    RecommendationView: {
      bookId: string;
      asin: string;
      title: string;
      author: string;
    };
    GetBookAnswer: {
      book: components['schemas']['BookView'];
      recommendations: components['schemas']['RecommendationView'][];
    };
    RecommendationsAnswer: {
      recommendations: components['schemas']['RecommendationView'][];
    };
    VersionView: {
      version: number;
      title: string;
      author: string;
      inactive: boolean;
      /** Format: date-time */
      publishedAt?: string;
    };
    VersionsAnswer: {
      versions: components['schemas']['VersionView'][];
      nextCursor?: string;
    };
    BookAnswer: {
      book: components['schemas']['BookView'];
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  GetHealth: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetReadiness: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetMetrics: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetSite: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['SiteAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetMe: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['MeAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  ListAccounts: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The nextCursor of the page before */
        cursor?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AccountsAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  CreateAccount: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NewAccountBody'];
      };
    };
    responses: {
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AccountAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  UpdateAccount: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        name: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['AccountChangesBody'];
      };
    };
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AccountAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  ListKeys: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['KeysAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  CreateKey: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['NewKeyAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  RevokeKey: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        name: string;
        keyId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  CreateInvitation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['InvitationAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  AcceptInvitation: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['AcceptInvitationBody'];
      };
    };
    responses: {
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AcceptedInvitationAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  ListBooks: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The nextCursor of the page before */
        cursor?: string;
        /** @description Words of the title, author or description */
        q?: string;
        genre?:
          | 'ACTION'
          | 'ADVENTURE'
          | 'AUTOBIOGRAPHY'
          | 'CHILDREN'
          | 'COOKING'
          | 'DRAMA'
          | 'FANTASY'
          | 'HISTORICAL_FICTION'
          | 'HISTORY'
          | 'HORROR'
          | 'LITERARY_FICTION'
          | 'MYSTERY'
          | 'NONFICTION'
          | 'OTHER'
          | 'POETRY'
          | 'ROMANCE'
          | 'SCIENCE_FICTION'
          | 'THRILLER'
          | 'TRAVEL';
        /** @description A whole name, in any case, with or without accents */
        author?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['BooksAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  SubmitBookForPublishing: {
    parameters: {
      query?: never;
      header?: {
        /** @description A repeat with the same key and content publishes nothing more. */
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Needs title, author, genre and text; or genre and a manuscript file. */
    requestBody: {
      content: {
        'application/json': components['schemas']['SubmitBody'];
        'multipart/form-data': components['schemas']['SubmitBody'];
      };
    };
    responses: {
      /** @description Stored and queued */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AcceptedAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetBook: {
    parameters: {
      query?: {
        text?: boolean;
      };
      header?: never;
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['GetBookAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  RemoveBookFromCatalog: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': Record<string, never>;
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  PatchBook: {
    parameters: {
      query?: never;
      header?: {
        /** @description A repeat with the same key and content publishes nothing more. */
        'Idempotency-Key'?: string;
      };
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    /** @description The fields to change. */
    requestBody: {
      content: {
        'application/json': components['schemas']['PatchBody'];
        'multipart/form-data': components['schemas']['PatchBody'];
      };
    };
    responses: {
      /** @description Stored and queued */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AcceptedAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  RestoreVersion: {
    parameters: {
      query?: never;
      header?: {
        /** @description A repeat with the same key and content publishes nothing more. */
        'Idempotency-Key'?: string;
      };
      path: {
        bookId: string;
        version: number;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Stored and queued */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AcceptedAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetPublishingStatus: {
    parameters: {
      query?: {
        /** @description Seconds to hold the answer until the history ends */
        wait?: number;
      };
      header?: never;
      path: {
        publishingRecordId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['StatusAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  PreviewBook: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** @description Needs title, author, genre and text; or genre and a manuscript file. */
    requestBody: {
      content: {
        'application/json': components['schemas']['SubmitBody'];
        'multipart/form-data': components['schemas']['SubmitBody'];
      };
    };
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/epub+zip': string;
          'application/json': components['schemas']['PreviewAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetRecommendations: {
    parameters: {
      query?: {
        limit?: number;
      };
      header?: never;
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['RecommendationsAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  ListVersions: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The nextCursor of the page before */
        cursor?: string;
      };
      header?: never;
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['VersionsAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetVersion: {
    parameters: {
      query?: {
        text?: boolean;
      };
      header?: never;
      path: {
        bookId: string;
        version: number;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['BookAnswer'];
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetEpub: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/epub+zip': string;
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/epub+zip': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetVersionEpub: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        bookId: string;
        version: number;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/epub+zip': string;
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/epub+zip': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  GetCover: {
    parameters: {
      query?: {
        size?: 'full' | 'thumbnail';
      };
      header?: never;
      path: {
        bookId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'image/jpeg': string;
          'image/png': string;
        };
      };
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'image/jpeg': components['schemas']['ErrorBody'];
          'image/png': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  OpdsStart: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/atom+xml;profile=opds-catalog;kind=navigation': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  OpdsGenres: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/atom+xml;profile=opds-catalog;kind=navigation': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  OpdsBooks: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The nextCursor of the page before */
        cursor?: string;
        /** @description Words of the title, author or description */
        q?: string;
        genre?:
          | 'ACTION'
          | 'ADVENTURE'
          | 'AUTOBIOGRAPHY'
          | 'CHILDREN'
          | 'COOKING'
          | 'DRAMA'
          | 'FANTASY'
          | 'HISTORICAL_FICTION'
          | 'HISTORY'
          | 'HORROR'
          | 'LITERARY_FICTION'
          | 'MYSTERY'
          | 'NONFICTION'
          | 'OTHER'
          | 'POETRY'
          | 'ROMANCE'
          | 'SCIENCE_FICTION'
          | 'THRILLER'
          | 'TRAVEL';
        /** @description A whole name, in any case, with or without accents */
        author?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/atom+xml;profile=opds-catalog;kind=acquisition': components['schemas']['ErrorBody'];
        };
      };
    };
  };
  OpdsOpenSearch: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An error */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/opensearchdescription+xml': components['schemas']['ErrorBody'];
        };
      };
    };
  };
}
