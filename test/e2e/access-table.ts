import { STORY } from '@test/client';

/** `owner` and `other` are authors, and the books and drafts are the owner's. */
export const CALLERS = ['nobody', 'reader', 'other', 'owner', 'editor', 'admin'];

// Each rule gives the callers who are let in. The rest get 403, or 401 if they have no key.
const from = (least) => () => CALLERS.slice(CALLERS.indexOf(least));
const anyone = from('nobody');
const anyKey = from('reader');
const authors = from('other');
const managers = from('owner');
const editors = from('editor');
const admins = from('admin');
const selfOrAdmin = () => ['reader', 'admin'];
const catalog = ({ READ_ACCESS }) => (READ_ACCESS === 'key' ? anyKey() : anyone());
const wholeBook = ({ READ_ACCESS }) => (READ_ACCESS === 'public' ? anyone() : anyKey());
const unlessReviewed =
  (rule) =>
  ({ REVIEW }) =>
    REVIEW === 'required' ? editors() : rule();

let accounts = 0;
const update = ({ bookId }) => ({ ...STORY, bookId });

/**
 * A route, who may call it, and what they are answered. `on` names what is made afresh for each
 * caller who may change it. The test book has no paperback, so those let in get a 404 for one.
 */
export const ROUTES = [
  ['GET /health', anyone],
  ['GET /ready', anyone],
  ['GET /docs', anyone],
  ['GET /docs-json', anyone],
  ['GET /', anyone],
  ['GET /book-frame', anyone],
  ['GET /assets/:name', anyone, 404],
  ['GET /share/:bookId', anyone],
  ['GET /site', anyone],
  ['GET /metrics', authors],
  ['GET /me', anyKey],

  ['GET /themes', catalog],
  ['GET /books', catalog],
  ['GET /books/:bookId', catalog],
  ['GET /books/:bookId/cover', catalog],
  ['GET /books/:bookId/sample', catalog],
  ['GET /books/:bookId/recommendations', catalog],
  ['GET /opds', catalog],
  ['GET /opds/genres', catalog],
  ['GET /opds/books', catalog],
  ['GET /opds/search.xml', catalog],
  ['GET /books/:bookId/epub', wholeBook],

  ['GET /books?owner=owner', managers],
  ['GET /books?owner=owner&state=removed', managers],
  ['GET /publishing-status', authors],
  ['GET /publishing-status/:publishingRecordId', managers],
  ['GET /books/:bookId/print/interior.pdf', managers, 404],
  ['GET /books/:bookId/print/cover.pdf', managers, 404],
  ['GET /books/:bookId/versions', managers],
  ['GET /books/:bookId/versions/:version', managers],
  ['GET /books/:bookId/versions/:version/epub', managers],
  ['GET /books/:bookId/versions/:version/manuscript', managers],
  ['GET /books/:bookId/versions/:version/print/interior.pdf', managers, 404],
  ['GET /books/:bookId/versions/:version/print/cover.pdf', managers, 404],

  ['POST /previews', authors, 200, { body: () => STORY }],
  ['POST /previews', managers, 200, { body: update }],
  ['POST /books', unlessReviewed(authors), 202, { body: () => STORY }],
  ['POST /books', unlessReviewed(managers), 202, { on: 'book', body: update }],
  [
    'PATCH /books/:bookId',
    unlessReviewed(managers),
    202,
    { on: 'book', body: () => ({ subtitle: 'New' }) },
  ],
  ['POST /books/:bookId/versions/:version/restore', unlessReviewed(managers), 202, { on: 'book' }],
  ['DELETE /books/:bookId', managers, 200, { on: 'book' }],
  ['DELETE /books/:bookId?block=true', editors, 200, { on: 'book' }],
  ['POST /books/:bookId/erase', editors, 202, { on: 'removedBook' }],

  ['GET /drafts', authors],
  ['POST /drafts', authors, 202, { body: () => STORY }],
  ['POST /drafts', managers, 202, { body: update }],
  ['GET /drafts/:draftId', managers],
  ['GET /drafts/:draftId/epub', managers],
  ['GET /drafts/:draftId/manuscript', managers],
  ['GET /drafts/:draftId/cover', managers],
  ['GET /drafts/:draftId/print/interior.pdf', managers, 404],
  ['GET /drafts/:draftId/print/cover.pdf', managers, 404],
  ['PATCH /drafts/:draftId', managers, 202, { on: 'draft', body: () => ({ subtitle: 'New' }) }],
  ['DELETE /drafts/:draftId', managers, 200, { on: 'draft' }],
  ['POST /drafts/:draftId/publish', managers, 202, { on: 'draft' }],
  ['POST /drafts/:draftId/return', managers, 200, { on: 'waitingDraft' }],

  ['GET /accounts', admins],
  ['POST /accounts', admins, 201, { body: () => ({ name: `new${++accounts}`, role: 'reader' }) }],
  ['PATCH /accounts/:name', admins, 200, { body: () => ({ role: 'reader' }) }],
  ['POST /accounts/:name/invitations', admins, 201],
  ['GET /accounts/:name/keys', selfOrAdmin],
  ['POST /accounts/:name/keys', selfOrAdmin, 201],
  ['DELETE /accounts/:name/keys/:keyId', selfOrAdmin, 200, { on: 'key' }],
  ['POST /invitations/accept', anyone, 201, { on: 'invitation', body: ({ token }) => ({ token }) }],
].map(([route, rule, status = 200, rest = {}]) => ({ route, rule, status, ...rest }));
