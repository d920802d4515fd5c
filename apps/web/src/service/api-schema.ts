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
    /** Books: newest first, best match first, or in series order */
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
    /** Publish the held manuscript again with other fields or a cover */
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
  '/publishing-status': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The caller's submissions, newest first, each with its last status */
    get: operations['ListSubmissions'];
    put?: never;
    post?: never;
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
  '/themes': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The designs that a book can have */
    get: operations['ListThemes'];
    put?: never;
    post?: never;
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
  '/books/{bookId}/erase': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Destroy a removed book's text and files for good */
    post: operations['EraseBook'];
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
    /** One version of a book, with its corrections and pages */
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
  '/books/{bookId}/sample': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** An EPUB of about the book's first tenth */
    get: operations['GetSample'];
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
  '/books/{bookId}/print/interior.pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The pages of the active version's paperback */
    get: operations['GetPrintInterior'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/print/cover.pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The wrap-around cover of the active version's paperback */
    get: operations['GetPrintCover'];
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
  '/books/{bookId}/versions/{version}/manuscript': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** One version's manuscript, as it was sent */
    get: operations['GetVersionManuscript'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/versions/{version}/print/interior.pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The pages of one version's paperback */
    get: operations['GetVersionPrintInterior'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/books/{bookId}/versions/{version}/print/cover.pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The wrap-around cover of one version's paperback */
    get: operations['GetVersionPrintCover'];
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
  '/drafts': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** An author's own drafts, or for an editor all, newest first */
    get: operations['ListDrafts'];
    put?: never;
    /** Convert and keep a book, or a book's next version, unpublished */
    post: operations['CreateDraft'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A draft, with its report and what it changes */
    get: operations['GetDraft'];
    put?: never;
    post?: never;
    /** Delete a draft that has not been submitted */
    delete: operations['DeleteDraft'];
    options?: never;
    head?: never;
    /** Change fields or the manuscript, which voids a review or schedule */
    patch: operations['PatchDraft'];
    trace?: never;
  };
  '/drafts/{draftId}/publish': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Publish a draft at once or at a time; under review, ask or approve */
    post: operations['PublishDraft'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}/return': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Send a draft back, or withdraw it, from review or its schedule */
    post: operations['ReturnDraft'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}/epub': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The very EPUB that publishing the draft makes live */
    get: operations['GetDraftEpub'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}/manuscript': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A draft's manuscript, as it was sent */
    get: operations['GetDraftManuscript'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}/cover': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** A draft's cover */
    get: operations['GetDraftCover'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}/print/interior.pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The pages of a draft's paperback */
    get: operations['GetDraftPrintInterior'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/drafts/{draftId}/print/cover.pdf': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** The cover of a draft's paperback */
    get: operations['GetDraftPrintCover'];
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
    /** @enum {string} */
    Role: 'reader' | 'author' | 'editor' | 'admin';
    MeAnswer: {
      /** @description Absent on a service with no API_KEYS */
      account?: string;
      role: components['schemas']['Role'];
    };
    NewAccountBody: {
      /** @example ines */
      name: string;
      role: components['schemas']['Role'];
    };
    AccountView: {
      name: string;
      role: components['schemas']['Role'];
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
      role?: components['schemas']['Role'];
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
      role: components['schemas']['Role'];
    };
    AcceptedAnswer: {
      /** @example publishingstatus.0c9d7b1e-52aa-4f63-8d17-94e6b3a0c2f5 */
      publishingRecordId: string;
    };
    /** @enum {string} */
    Genre:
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
    /** @enum {string} */
    ContributorRole: 'author' | 'editor' | 'translator' | 'illustrator' | 'introduction' | 'cover';
    Contributor: {
      name: string;
      role: components['schemas']['ContributorRole'];
    };
    /** @enum {string} */
    ThemeName: 'classic' | 'modern' | 'romance' | 'nonfiction';
    /** @enum {string} */
    PunctuationStyle: 'typeset' | 'as-typed';
    /** @enum {string} */
    CorrectionTarget:
      | 'front'
      | 'part'
      | 'chapter'
      | 'section'
      | 'back'
      | 'text'
      | 'verse'
      | 'quotation'
      | 'scene-break'
      | 'omit';
    Correction: {
      /** @description How the paragraph begins */
      at: string;
      /** @description Which of several such paragraphs */
      occurrence?: number;
      /** @description How the last paragraph of a run begins */
      through?: string;
      as: components['schemas']['CorrectionTarget'];
      /** @description With an outline role: the heading */
      title?: string;
    };
    AddedPages: {
      /** @description In Markdown */
      dedication?: string;
      /** @description In Markdown */
      epigraph?: string;
      /** @description In Markdown */
      acknowledgments?: string;
      /** @description In Markdown */
      aboutAuthor?: string;
      /** @description In Markdown */
      alsoBy?: string;
    };
    /**
     * @description In inches; 6x9 by default
     * @enum {string}
     */
    Trim:
      | '5x8'
      | '5.06x7.81'
      | '5.25x8'
      | '5.5x8.5'
      | '6x9'
      | '6.14x9.21'
      | '6.69x9.61'
      | '7x10'
      | '7.44x9.69'
      | '7.5x9.25'
      | '8x10'
      | '8.5x11'
      | '8.27x11.69';
    /**
     * @description White by default
     * @enum {string}
     */
    Paper: 'white' | 'cream';
    PrintOptions: {
      /** @description In inches; 6x9 by default */
      trim?: components['schemas']['Trim'];
      /** @description White by default */
      paper?: components['schemas']['Paper'];
      /** @description The paperback's own */
      isbn?: string;
    };
    SubmitJson: {
      title?: string;
      author?: string;
      genre?: components['schemas']['Genre'];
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
      /** @description Where a sample sends its reader */
      buyUrl?: string | null;
      /** @description The manuscript. GetBook gives it back exactly. */
      text?: string;
      /**
       * @description How to read the text
       * @enum {string}
       */
      format?: 'text' | 'markdown' | 'html';
      /** @description Publish a new version of this book */
      bookId?: string | null;
      seriesNumber?: number | null;
      contributors?: components['schemas']['Contributor'][] | null;
      keywords?: string[] | null;
      theme?: components['schemas']['ThemeName'] | null;
      punctuation?: components['schemas']['PunctuationStyle'] | null;
      corrections?: components['schemas']['Correction'][] | null;
      pages?: components['schemas']['AddedPages'] | null;
      print?: components['schemas']['PrintOptions'] | null;
    };
    PatchJson: {
      title?: string;
      author?: string;
      genre?: components['schemas']['Genre'];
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
      /** @description Where a sample sends its reader */
      buyUrl?: string | null;
      seriesNumber?: number | null;
      contributors?: components['schemas']['Contributor'][] | null;
      keywords?: string[] | null;
      theme?: components['schemas']['ThemeName'] | null;
      punctuation?: components['schemas']['PunctuationStyle'] | null;
      corrections?: components['schemas']['Correction'][] | null;
      pages?: components['schemas']['AddedPages'] | null;
      print?: components['schemas']['PrintOptions'] | null;
    };
    /** @enum {string} */
    PublishingStatus: 'QUEUED' | 'IN_PROGRESS' | 'SUCCESSFUL' | 'FAILED';
    /**
     * @description With FAILED
     * @enum {string}
     */
    FailureCode:
      | 'UNSUPPORTED_FORMAT'
      | 'DAMAGED'
      | 'PROTECTED'
      | 'UNSAFE'
      | 'EMPTY'
      | 'OVER_LIMIT'
      | 'MISSING_METADATA'
      | 'BAD_COVER'
      | 'UNPRINTABLE'
      | 'BOOK_CHANGED'
      | 'BOOK_REMOVED'
      | 'BOOK_BLOCKED'
      | 'BOOK_ERASED'
      | 'CONVERSION_CRASHED'
      | 'STORED_FILE_LOST'
      | 'INTERRUPTED'
      | 'UNEXPECTED';
    /** @enum {string} */
    ManuscriptFormat: 'text' | 'markdown' | 'html' | 'docx' | 'odt' | 'rtf' | 'folder' | 'epub';
    /** @enum {string} */
    WarningCode:
      | 'COMMENTS_OMITTED'
      | 'CODE_NOT_RUN'
      | 'CONTENTS_REPLACED'
      | 'DIAGRAM_AS_TEXT'
      | 'DRAWING_OMITTED'
      | 'EMBEDDED_DOCUMENT_OMITTED'
      | 'EQUATION_AS_TEXT'
      | 'FILES_OMITTED'
      | 'FILE_MISSING'
      | 'FILE_ORDER_IN_DOUBT'
      | 'FORM_REMOVED'
      | 'FRONT_MATTER_UNREADABLE'
      | 'HEADERS_OMITTED'
      | 'HIDDEN_TEXT_OMITTED'
      | 'IMAGE_NOT_EMBEDDED'
      | 'MEDIA_OMITTED'
      | 'MISSING_NOTE'
      | 'SCRIPT_REMOVED'
      | 'SYMBOL_OMITTED'
      | 'TRACKED_CHANGES'
      | 'UNCITED_NOTE'
      | 'UNREADABLE_CHARACTERS'
      | 'CHAPTER_NUMBER_SKIPPED'
      | 'CONTACT_DETAILS_OMITTED'
      | 'CORRECTION_UNMATCHED'
      | 'HEADING_IN_DOUBT'
      | 'METADATA_FROM_PROPERTIES'
      | 'NAME_MISSING'
      | 'NO_CHAPTERS_FOUND'
      | 'TEXT_OMITTED'
      | 'AUTHOR_IN_DOUBT'
      | 'BROKEN_LINK'
      | 'COVER_CHARACTERS'
      | 'COVER_NOT_FOR_STORES'
      | 'IMAGE_FIRST_FRAME'
      | 'IMAGE_SCALED'
      | 'IMAGE_UNDESCRIBED'
      | 'IMAGE_UNSUPPORTED'
      | 'SMALL_COVER'
      | 'PRINT_CHARACTERS'
      | 'PRINT_COVER'
      | 'PRINT_FAILED'
      | 'PRINT_IMAGE_RESOLUTION'
      | 'PRINT_PADDED'
      | 'EPUB_CONTAINER'
      | 'EPUB_CONTENTS'
      | 'EPUB_COVER'
      | 'EPUB_ENCODING'
      | 'EPUB_FAULT_REMAINS'
      | 'EPUB_FILE_REMOVED'
      | 'EPUB_LANGUAGE'
      | 'EPUB_LARGE_IMAGE'
      | 'EPUB_LINK'
      | 'EPUB_MALFORMED_PAGE'
      | 'EPUB_MANIFEST'
      | 'EPUB_MARKUP'
      | 'EPUB_MIMETYPE'
      | 'EPUB_MISSING_FILE'
      | 'EPUB_OPTION_IGNORED'
      | 'EPUB_PACKAGE'
      | 'EPUB_REMOTE_REFERENCE'
      | 'EPUB_SCRIPT'
      | 'ISBN_IN_USE'
      | 'MORE_WARNINGS'
      | 'MUCH_SHORTER';
    WarningView: {
      code: components['schemas']['WarningCode'];
      message: string;
      /** @description How the paragraph in question begins */
      at?: string;
      occurrence?: number;
      chapter?: string;
    };
    /** @enum {string} */
    OutlineRole: 'front' | 'part' | 'chapter' | 'section' | 'back';
    OutlineEntryView: {
      title: string;
      role: components['schemas']['OutlineRole'];
      level: number;
      words: number;
      at: string;
      occurrence: number;
    };
    PrintReportView: {
      pages: number;
      spineInches: number;
    };
    ReportView: {
      format: components['schemas']['ManuscriptFormat'];
      words: number;
      chapters: number;
      warnings: components['schemas']['WarningView'][];
      /** @description Not in a status record */
      outline?: components['schemas']['OutlineEntryView'][];
      print?: components['schemas']['PrintReportView'];
    };
    SubmissionView: {
      status: components['schemas']['PublishingStatus'];
      /** @example Queued for publishing at 2020-02-25 15:17:08.929 */
      statusMessage: string;
      /** @description With FAILED */
      code?: components['schemas']['FailureCode'];
      /** Format: date-time */
      timestamp?: string;
      bookId?: string;
      version?: number;
      report?: components['schemas']['ReportView'];
      publishingRecordId: string;
      title?: string;
      /** Format: date-time */
      submittedAt?: string;
    };
    SubmissionsAnswer: {
      submissions: components['schemas']['SubmissionView'][];
      nextCursor?: string;
    };
    StatusView: {
      status: components['schemas']['PublishingStatus'];
      /** @example Queued for publishing at 2020-02-25 15:17:08.929 */
      statusMessage: string;
      /** @description With FAILED */
      code?: components['schemas']['FailureCode'];
      /** Format: date-time */
      timestamp?: string;
      bookId?: string;
      version?: number;
      report?: components['schemas']['ReportView'];
    };
    StatusAnswer: {
      publishingStatusHistory: components['schemas']['StatusView'][];
    };
    PaperbackFiles: {
      /**
       * Format: byte
       * @description A PDF, in base64
       */
      interior: string;
      /**
       * Format: byte
       * @description A PDF, in base64
       */
      cover: string;
    };
    PreviewAnswer: {
      report: components['schemas']['ReportView'];
      /**
       * Format: byte
       * @description The EPUB, in base64
       */
      epub: string;
      print?: components['schemas']['PaperbackFiles'];
    };
    ThemeView: {
      name: components['schemas']['ThemeName'];
      description: string;
    };
    ThemesAnswer: {
      themes: components['schemas']['ThemeView'][];
    };
    BookView: {
      title: string;
      /** @description The byline */
      author: string;
      genre: components['schemas']['Genre'];
      /** @example K0A1B2C3D4 */
      asin: string;
      /** @example en */
      language?: string;
      description?: string;
      subtitle?: string;
      series?: string;
      /** @example 2.5 */
      seriesNumber?: number;
      publisher?: string;
      rights?: string;
      isbn?: string;
      contributors?: components['schemas']['Contributor'][];
      keywords?: string[];
      theme?: components['schemas']['ThemeName'];
      punctuation?: components['schemas']['PunctuationStyle'];
      print?: components['schemas']['PrintOptions'];
      /** @description Whether the paperback that print asks for was made */
      hasPaperback?: boolean;
      buyUrl?: string;
      /** @example book.6f1c2a9e-3b7d-4c58-9a40-1d2e5f8b7c63 */
      bookId: string;
      /** @example 1 */
      version: number;
      /** Format: date-time */
      publishedAt?: string;
      /** @description On the latest version: only an editor's restore brings the book back */
      blocked?: boolean;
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
      /** @description On the latest version: only an editor's restore brings the book back */
      blocked?: boolean;
      erased?: boolean;
      /** Format: date-time */
      publishedAt?: string;
    };
    VersionsAnswer: {
      versions: components['schemas']['VersionView'][];
      nextCursor?: string;
    };
    BookVersionView: {
      title: string;
      /** @description The byline */
      author: string;
      genre: components['schemas']['Genre'];
      /** @example K0A1B2C3D4 */
      asin: string;
      /** @example en */
      language?: string;
      description?: string;
      subtitle?: string;
      series?: string;
      /** @example 2.5 */
      seriesNumber?: number;
      publisher?: string;
      rights?: string;
      isbn?: string;
      contributors?: components['schemas']['Contributor'][];
      keywords?: string[];
      theme?: components['schemas']['ThemeName'];
      punctuation?: components['schemas']['PunctuationStyle'];
      print?: components['schemas']['PrintOptions'];
      /** @description Whether the paperback that print asks for was made */
      hasPaperback?: boolean;
      buyUrl?: string;
      /** @example book.6f1c2a9e-3b7d-4c58-9a40-1d2e5f8b7c63 */
      bookId: string;
      /** @example 1 */
      version: number;
      /** Format: date-time */
      publishedAt?: string;
      /** @description On the latest version: only an editor's restore brings the book back */
      blocked?: boolean;
      /** @description Left out of lists, and with text=false */
      text?: string;
      corrections?: components['schemas']['Correction'][];
      pages?: components['schemas']['AddedPages'];
    };
    BookVersionAnswer: {
      book: components['schemas']['BookVersionView'];
    };
    DraftAcceptedAnswer: {
      draftId: string;
    };
    /** @enum {string} */
    DraftState: 'CONVERTING' | 'FAILED' | 'READY' | 'IN_REVIEW' | 'SCHEDULED' | 'SUBMITTED';
    FailureView: {
      code: components['schemas']['FailureCode'];
      message: string;
    };
    DraftSummary: {
      title?: string;
      /** @description The byline */
      author?: string;
      genre?: components['schemas']['Genre'];
      /** @example K0A1B2C3D4 */
      asin?: string;
      /** @example en */
      language?: string;
      description?: string;
      subtitle?: string;
      series?: string;
      /** @example 2.5 */
      seriesNumber?: number;
      publisher?: string;
      rights?: string;
      isbn?: string;
      contributors?: components['schemas']['Contributor'][];
      keywords?: string[];
      theme?: components['schemas']['ThemeName'];
      punctuation?: components['schemas']['PunctuationStyle'];
      print?: components['schemas']['PrintOptions'];
      /** @description Whether the paperback that print asks for was made */
      hasPaperback?: boolean;
      buyUrl?: string;
      corrections?: components['schemas']['Correction'][];
      pages?: components['schemas']['AddedPages'];
      draftId: string;
      /** @description The same as the ETag header, for If-Match */
      etag: string;
      state: components['schemas']['DraftState'];
      owner?: string;
      /** Format: date-time */
      createdAt: string;
      /** Format: date-time */
      updatedAt: string;
      /** @description A new book shows it once it is SUBMITTED */
      bookId?: string;
      /** @description The version that it builds on */
      baseVersion?: number;
      /** @description Why it is FAILED */
      failure?: components['schemas']['FailureView'];
      /** @description Why it was last returned */
      note?: string;
      /** Format: date-time */
      publishAt?: string;
      publishingRecordId?: string;
    };
    DraftsAnswer: {
      drafts: components['schemas']['DraftSummary'][];
      nextCursor?: string;
    };
    ChangesView: {
      /** @description Chapters' titles */
      added: string[];
      removed: string[];
      changed: string[];
      wordsBefore: number;
      wordsAfter: number;
    };
    DraftView: {
      title?: string;
      /** @description The byline */
      author?: string;
      genre?: components['schemas']['Genre'];
      /** @example K0A1B2C3D4 */
      asin?: string;
      /** @example en */
      language?: string;
      description?: string;
      subtitle?: string;
      series?: string;
      /** @example 2.5 */
      seriesNumber?: number;
      publisher?: string;
      rights?: string;
      isbn?: string;
      contributors?: components['schemas']['Contributor'][];
      keywords?: string[];
      theme?: components['schemas']['ThemeName'];
      punctuation?: components['schemas']['PunctuationStyle'];
      print?: components['schemas']['PrintOptions'];
      /** @description Whether the paperback that print asks for was made */
      hasPaperback?: boolean;
      buyUrl?: string;
      corrections?: components['schemas']['Correction'][];
      pages?: components['schemas']['AddedPages'];
      draftId: string;
      /** @description The same as the ETag header, for If-Match */
      etag: string;
      state: components['schemas']['DraftState'];
      owner?: string;
      /** Format: date-time */
      createdAt: string;
      /** Format: date-time */
      updatedAt: string;
      /** @description A new book shows it once it is SUBMITTED */
      bookId?: string;
      /** @description The version that it builds on */
      baseVersion?: number;
      /** @description Why it is FAILED */
      failure?: components['schemas']['FailureView'];
      /** @description Why it was last returned */
      note?: string;
      /** Format: date-time */
      publishAt?: string;
      publishingRecordId?: string;
      report?: components['schemas']['ReportView'];
      /** @description Against the version that it builds on */
      changes?: components['schemas']['ChangesView'];
    };
    DraftAnswer: {
      draft: components['schemas']['DraftView'];
    };
    DraftPatchJson: {
      title?: string;
      author?: string;
      genre?: components['schemas']['Genre'];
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
      /** @description Where a sample sends its reader */
      buyUrl?: string | null;
      /** @description The manuscript. GetBook gives it back exactly. */
      text?: string;
      /**
       * @description How to read the text
       * @enum {string}
       */
      format?: 'text' | 'markdown' | 'html';
      seriesNumber?: number | null;
      contributors?: components['schemas']['Contributor'][] | null;
      keywords?: string[] | null;
      theme?: components['schemas']['ThemeName'] | null;
      punctuation?: components['schemas']['PunctuationStyle'] | null;
      corrections?: components['schemas']['Correction'][] | null;
      pages?: components['schemas']['AddedPages'] | null;
      print?: components['schemas']['PrintOptions'] | null;
    };
    PublishDraftBody: {
      /**
       * Format: date-time
       * @description When to publish. Left out: the author's time if it is in review, or else at once
       */
      at?: string | null;
    };
    ReturnDraftBody: {
      /** @example Chapter 3 has no ending. */
      note?: string;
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
        content: {
          'application/json': {
            status: string;
          };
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
        content: {
          'application/json': {
            status: string;
          };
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
        content: {
          'text/plain': string;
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
        /** @description Words to search for */
        q?: string;
        genre?: components['schemas']['Genre'];
        /** @description The byline or any contributor, in any case, with or without accents */
        author?: string;
        /** @description The name of a series, which is then listed in order */
        series?: string;
        /** @description "me", or for an editor any account */
        owner?: string;
        /** @description Removed books are one owner's */
        state?: 'active' | 'removed';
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
        /** @description GetBook's ETag: the answer is 412 if the book has changed since. */
        'If-Match'?: string;
        /** @description A repeat with the same key and content publishes nothing more. */
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Needs title, author, genre and text; or genre and a manuscript file. */
    requestBody: {
      content: {
        'application/json': components['schemas']['SubmitJson'];
        'multipart/form-data': {
          /** Format: binary */
          manuscript?: Blob;
          /** Format: binary */
          cover?: Blob;
          /** @example The Tide Table */
          title?: string;
          /** @example Anonymous */
          author?: string;
          /**
           * @example MYSTERY
           * @enum {string}
           */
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
          /** @example  */
          bookId?: string;
          /** @example  */
          text?: string;
          /**
           * @example
           * @enum {string}
           */
          format?: 'text' | 'markdown' | 'html';
          /** @example  */
          language?: string;
          /** @example  */
          asin?: string;
          /** @example  */
          description?: string;
          /** @example  */
          subtitle?: string;
          /** @example  */
          series?: string;
          /** @example  */
          publisher?: string;
          /** @example  */
          rights?: string;
          /** @example  */
          isbn?: string;
          /** @example  */
          seriesNumber?: string;
          /** @example  */
          buyUrl?: string;
          /**
           * @example
           * @enum {string}
           */
          theme?: 'classic' | 'modern' | 'romance' | 'nonfiction' | '';
          /**
           * @example
           * @enum {string}
           */
          punctuation?: 'typeset' | 'as-typed' | '';
          /**
           * @description As JSON
           * @example
           */
          contributors?: string;
          /**
           * @description As JSON
           * @example
           */
          keywords?: string;
          /**
           * @description As JSON
           * @example
           */
          corrections?: string;
          /**
           * @description As JSON
           * @example
           */
          pages?: string;
          /**
           * @description As JSON
           * @example
           */
          print?: string;
        };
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
      query?: {
        /** @description For an editor: only an editor's restore brings it back */
        block?: boolean;
      };
      header?: {
        /** @description GetBook's ETag: the answer is 412 if the book has changed since. */
        'If-Match'?: string;
      };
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
        /** @description GetBook's ETag: the answer is 412 if the book has changed since. */
        'If-Match'?: string;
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
        'application/json': components['schemas']['PatchJson'];
        'multipart/form-data': {
          /** Format: binary */
          cover?: Blob;
          /** @example  */
          title?: string;
          /** @example  */
          author?: string;
          /**
           * @example
           * @enum {string}
           */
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
          /** @example  */
          language?: string;
          /** @example  */
          asin?: string;
          /** @example  */
          description?: string;
          /** @example  */
          subtitle?: string;
          /** @example  */
          series?: string;
          /** @example  */
          publisher?: string;
          /** @example  */
          rights?: string;
          /** @example  */
          isbn?: string;
          /** @example  */
          seriesNumber?: string;
          /** @example  */
          buyUrl?: string;
          /**
           * @example
           * @enum {string}
           */
          theme?: 'classic' | 'modern' | 'romance' | 'nonfiction' | '';
          /**
           * @example
           * @enum {string}
           */
          punctuation?: 'typeset' | 'as-typed' | '';
          /**
           * @description As JSON
           * @example
           */
          contributors?: string;
          /**
           * @description As JSON
           * @example
           */
          keywords?: string;
          /**
           * @description As JSON
           * @example
           */
          corrections?: string;
          /**
           * @description As JSON
           * @example
           */
          pages?: string;
          /**
           * @description As JSON
           * @example
           */
          print?: string;
        };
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
        /** @description GetBook's ETag: the answer is 412 if the book has changed since. */
        'If-Match'?: string;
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
  ListSubmissions: {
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
          'application/json': components['schemas']['SubmissionsAnswer'];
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
    /** @description Needs title, author, genre and text; or genre and a manuscript file. With a bookId and no manuscript, the one held is used. */
    requestBody: {
      content: {
        'application/json': components['schemas']['SubmitJson'];
        'multipart/form-data': {
          /** Format: binary */
          manuscript?: Blob;
          /** Format: binary */
          cover?: Blob;
          /** @example The Tide Table */
          title?: string;
          /** @example Anonymous */
          author?: string;
          /**
           * @example MYSTERY
           * @enum {string}
           */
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
          /** @example  */
          bookId?: string;
          /** @example  */
          text?: string;
          /**
           * @example
           * @enum {string}
           */
          format?: 'text' | 'markdown' | 'html';
          /** @example  */
          language?: string;
          /** @example  */
          asin?: string;
          /** @example  */
          description?: string;
          /** @example  */
          subtitle?: string;
          /** @example  */
          series?: string;
          /** @example  */
          publisher?: string;
          /** @example  */
          rights?: string;
          /** @example  */
          isbn?: string;
          /** @example  */
          seriesNumber?: string;
          /** @example  */
          buyUrl?: string;
          /**
           * @example
           * @enum {string}
           */
          theme?: 'classic' | 'modern' | 'romance' | 'nonfiction' | '';
          /**
           * @example
           * @enum {string}
           */
          punctuation?: 'typeset' | 'as-typed' | '';
          /**
           * @description As JSON
           * @example
           */
          contributors?: string;
          /**
           * @description As JSON
           * @example
           */
          keywords?: string;
          /**
           * @description As JSON
           * @example
           */
          corrections?: string;
          /**
           * @description As JSON
           * @example
           */
          pages?: string;
          /**
           * @description As JSON
           * @example
           */
          print?: string;
        };
      };
    };
    responses: {
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/epub+zip': Blob;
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
  ListThemes: {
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
          'application/json': components['schemas']['ThemesAnswer'];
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
  EraseBook: {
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
      202: {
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
          'application/json': components['schemas']['BookVersionAnswer'];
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
          'application/epub+zip': Blob;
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
  GetSample: {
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
          'application/epub+zip': Blob;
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
  GetCover: {
    parameters: {
      query?: {
        size?: 'full' | 'thumbnail' | 'store';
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
          'image/jpeg': Blob;
          'image/png': Blob;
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
  GetPrintInterior: {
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
          'application/pdf': Blob;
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
  GetPrintCover: {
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
          'application/pdf': Blob;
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
          'application/epub+zip': Blob;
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
  GetVersionManuscript: {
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
          'application/octet-stream': Blob;
          'text/plain': Blob;
          'text/markdown': Blob;
          'text/html': Blob;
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
  GetVersionPrintInterior: {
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
          'application/pdf': Blob;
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
  GetVersionPrintCover: {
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
          'application/pdf': Blob;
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
  OpdsStart: {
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
          'application/json': string;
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
  OpdsGenres: {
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
          'application/json': string;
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
  OpdsBooks: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The nextCursor of the page before */
        cursor?: string;
        /** @description Words to search for */
        q?: string;
        genre?: components['schemas']['Genre'];
        /** @description The byline or any contributor, in any case, with or without accents */
        author?: string;
        /** @description The name of a series, which is then listed in order */
        series?: string;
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
          'application/json': string;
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
  OpdsOpenSearch: {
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
          'application/json': string;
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
  ListDrafts: {
    parameters: {
      query?: {
        limit?: number;
        /** @description The nextCursor of the page before */
        cursor?: string;
        state?: components['schemas']['DraftState'];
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
          'application/json': components['schemas']['DraftsAnswer'];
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
  CreateDraft: {
    parameters: {
      query?: never;
      header?: {
        /** @description A repeat with the same key and content publishes nothing more. */
        'Idempotency-Key'?: string;
      };
      path?: never;
      cookie?: never;
    };
    /** @description Needs title, author, genre and text; or genre and a manuscript file. With a bookId and no manuscript, the one held is used. */
    requestBody: {
      content: {
        'application/json': components['schemas']['SubmitJson'];
        'multipart/form-data': {
          /** Format: binary */
          manuscript?: Blob;
          /** Format: binary */
          cover?: Blob;
          /** @example The Tide Table */
          title?: string;
          /** @example Anonymous */
          author?: string;
          /**
           * @example MYSTERY
           * @enum {string}
           */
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
          /** @example  */
          bookId?: string;
          /** @example  */
          text?: string;
          /**
           * @example
           * @enum {string}
           */
          format?: 'text' | 'markdown' | 'html';
          /** @example  */
          language?: string;
          /** @example  */
          asin?: string;
          /** @example  */
          description?: string;
          /** @example  */
          subtitle?: string;
          /** @example  */
          series?: string;
          /** @example  */
          publisher?: string;
          /** @example  */
          rights?: string;
          /** @example  */
          isbn?: string;
          /** @example  */
          seriesNumber?: string;
          /** @example  */
          buyUrl?: string;
          /**
           * @example
           * @enum {string}
           */
          theme?: 'classic' | 'modern' | 'romance' | 'nonfiction' | '';
          /**
           * @example
           * @enum {string}
           */
          punctuation?: 'typeset' | 'as-typed' | '';
          /**
           * @description As JSON
           * @example
           */
          contributors?: string;
          /**
           * @description As JSON
           * @example
           */
          keywords?: string;
          /**
           * @description As JSON
           * @example
           */
          corrections?: string;
          /**
           * @description As JSON
           * @example
           */
          pages?: string;
          /**
           * @description As JSON
           * @example
           */
          print?: string;
        };
      };
    };
    responses: {
      /** @description Stored, and being converted */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['DraftAcceptedAnswer'];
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
  GetDraft: {
    parameters: {
      query?: {
        /** @description Seconds to hold the answer while the draft converts */
        wait?: number;
      };
      header?: never;
      path: {
        draftId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: {
        headers: {
          /** @description New at every change */
          ETag?: string;
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['DraftAnswer'];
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
  DeleteDraft: {
    parameters: {
      query?: never;
      header?: {
        /** @description The draft's ETag: a 412 if it has changed since. Needed to approve one */
        'If-Match'?: string;
      };
      path: {
        draftId: string;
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
  PatchDraft: {
    parameters: {
      query?: never;
      header?: {
        /** @description The draft's ETag: a 412 if it has changed since. Needed to approve one */
        'If-Match'?: string;
      };
      path: {
        draftId: string;
      };
      cookie?: never;
    };
    /** @description The fields to change, or a new manuscript. */
    requestBody: {
      content: {
        'application/json': components['schemas']['DraftPatchJson'];
        'multipart/form-data': {
          /** Format: binary */
          manuscript?: Blob;
          /** Format: binary */
          cover?: Blob;
          /** @example  */
          title?: string;
          /** @example  */
          author?: string;
          /**
           * @example
           * @enum {string}
           */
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
          /** @example  */
          text?: string;
          /**
           * @example
           * @enum {string}
           */
          format?: 'text' | 'markdown' | 'html';
          /** @example  */
          language?: string;
          /** @example  */
          asin?: string;
          /** @example  */
          description?: string;
          /** @example  */
          subtitle?: string;
          /** @example  */
          series?: string;
          /** @example  */
          publisher?: string;
          /** @example  */
          rights?: string;
          /** @example  */
          isbn?: string;
          /** @example  */
          seriesNumber?: string;
          /** @example  */
          buyUrl?: string;
          /**
           * @example
           * @enum {string}
           */
          theme?: 'classic' | 'modern' | 'romance' | 'nonfiction' | '';
          /**
           * @example
           * @enum {string}
           */
          punctuation?: 'typeset' | 'as-typed' | '';
          /**
           * @description As JSON
           * @example
           */
          contributors?: string;
          /**
           * @description As JSON
           * @example
           */
          keywords?: string;
          /**
           * @description As JSON
           * @example
           */
          corrections?: string;
          /**
           * @description As JSON
           * @example
           */
          pages?: string;
          /**
           * @description As JSON
           * @example
           */
          print?: string;
        };
      };
    };
    responses: {
      /** @description Stored, and being converted */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['DraftAcceptedAnswer'];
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
  PublishDraft: {
    parameters: {
      query?: never;
      header?: {
        /** @description The draft's ETag: a 412 if it has changed since. Needed to approve one */
        'If-Match'?: string;
      };
      path: {
        draftId: string;
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['PublishDraftBody'];
      };
    };
    responses: {
      /** @description IN_REVIEW, SCHEDULED or SUBMITTED */
      202: {
        headers: {
          /** @description New at every change */
          ETag?: string;
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['DraftAnswer'];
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
  ReturnDraft: {
    parameters: {
      query?: never;
      header?: {
        /** @description The draft's ETag: a 412 if it has changed since. Needed to approve one */
        'If-Match'?: string;
      };
      path: {
        draftId: string;
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['ReturnDraftBody'];
      };
    };
    responses: {
      200: {
        headers: {
          /** @description New at every change */
          ETag?: string;
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['DraftAnswer'];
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
  GetDraftEpub: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        draftId: string;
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
          'application/epub+zip': Blob;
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
  GetDraftManuscript: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        draftId: string;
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
          'application/octet-stream': Blob;
          'text/plain': Blob;
          'text/markdown': Blob;
          'text/html': Blob;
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
  GetDraftCover: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        draftId: string;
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
          'image/jpeg': Blob;
          'image/png': Blob;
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
  GetDraftPrintInterior: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        draftId: string;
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
          'application/pdf': Blob;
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
  GetDraftPrintCover: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        draftId: string;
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
          'application/pdf': Blob;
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
}
