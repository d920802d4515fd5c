import { Converter } from '@app/publishing';
import { DynamoDBDocumentClient, ScanCommand } from '@aws-sdk/lib-dynamodb';
import { useService } from '@test/app';
import { storageKinds } from '@test/stores';
import { CALLERS, ROUTES } from './access-table';
import { draftsClient } from './drafts-client';

const MODES = ['key', 'samples', 'public'].flatMap((READ_ACCESS) =>
  ['off', 'required'].map((REVIEW) => ({ READ_ACCESS, REVIEW, STORAGE: 'memory' })),
);
// The table calls every route, so one pass on DynamoDB also shows that none scans.
if (storageKinds.includes('dynamodb') && !process.env.KPS_NO_SLOW) {
  MODES.push({ ...MODES[2], STORAGE: 'dynamodb' });
}

describe.each(MODES)('access with READ_ACCESS=$READ_ACCESS, REVIEW=$REVIEW on $STORAGE', (mode) => {
  const served = [];
  const env = {
    ...mode,
    API_KEYS: 'admin:admin-key:admin,other:other-key',
    WRITES_PER_MINUTE: '0',
  };
  const service = useService(mode.STORAGE, env, (route) => void served.push(route));
  const as = {};
  let shared;

  const make = {
    draft: () => as.owner.draft().then(({ draftId, etag }) => ({ draftId, etag })),
    async waitingDraft() {
      const { body } = await as.owner.step(await make.draft(), 'publish', {
        at: '2999-01-01T00:00:00Z',
      });
      return body.draft;
    },
    async book() {
      const draft = await make.draft();
      const { publishingRecordId } = (await as.editor.step(draft, 'publish', {}, draft.etag)).body
        .draft;
      const { bookId, version } = await as.owner.outcome(draft);
      return { bookId, version, publishingRecordId };
    },
    async removedBook() {
      const book = await make.book();
      await as.owner.remove(book.bookId);
      return book;
    },
    key: async () => (await as.admin.send('POST', '/accounts/reader/keys')).body,
    async invitation() {
      const { body } = await as.admin.send('POST', '/accounts/reader/invitations');
      return { token: body.url.split('/').pop() };
    },
  };

  beforeAll(async () => {
    // Who may ask does not depend on what is converted, so one real conversion serves for all.
    const converter = service.app.get(Converter);
    const convert = converter.convert.bind(converter);
    let converted;
    converter.convert = (...job) => (converted ??= convert(...job));

    as.nobody = draftsClient(service.url);
    for (const name of ['admin', 'other']) as[name] = draftsClient(service.url, `${name}-key`);
    for (const [name, role] of Object.entries({
      reader: 'reader',
      owner: 'author',
      editor: 'editor',
    })) {
      await as.admin.send('POST', '/accounts', { name, role });
      as[name] = draftsClient(
        service.url,
        (await as.admin.send('POST', `/accounts/${name}/keys`)).body.key,
      );
    }
    shared = { name: 'reader', ...(await make.book()), draftId: (await make.draft()).draftId };
  });

  it('has a row for every route', () => {
    const isAsset = ({ url }) => url.startsWith('/docs/');
    const routes = served
      .filter((route) => !isAsset(route))
      .flatMap(({ method, url }) =>
        [method].flat().map((verb) => `${verb.replace('HEAD', 'GET')} ${url}`),
      );
    expect(new Set(routes)).toEqual(new Set(ROUTES.map(({ route }) => route.split('?')[0])));
  });

  it.each(ROUTES)('$route', async ({ route, rule, status, on, body }) => {
    const [answers, expected] = [{}, {}];
    const sent = jest.spyOn(DynamoDBDocumentClient.prototype, 'send');
    let own;
    for (const caller of CALLERS) {
      const ids = { ...shared, ...(own ??= await make[on]?.()) };
      const [method, path] = route.replace(/:(\w+)/g, (_, name) => ids[name]).split(' ');
      const answer = await as[caller].send(
        method,
        path,
        body?.(ids),
        ids.etag && { 'if-match': ids.etag },
      );
      if (answer.status < 300) own = undefined;
      answers[caller] = answer.status;
      expected[caller] = rule(mode).includes(caller) ? status : caller === 'nobody' ? 401 : 403;
    }
    expect(answers).toEqual(expected);
    expect(sent.mock.calls.filter(([command]) => command instanceof ScanCommand)).toEqual([]);
    if (mode.STORAGE === 'dynamodb' && route === 'GET /drafts') expect(sent).toHaveBeenCalled();
  });

  it("gives a book's text only to those who may have its EPUB", async () => {
    const hasText = async (caller) => (await as[caller].book(shared.bookId))?.text !== undefined;
    expect([await hasText('nobody'), await hasText('reader')]).toEqual([
      mode.READ_ACCESS === 'public',
      true,
    ]);
  });

  it('refuses a wrong key, and closes what no route serves', async () => {
    const { body } = await draftsClient(service.url, 'wrong-key').get('/books');
    expect(body).toMatchObject({ status: 401, error: 'UnauthorizedException' });
    expect((await as.nobody.get('/secret')).status).toBe(401);
    expect((await as.reader.get('/secret')).status).toBe(404);
    expect((await as.nobody.get('/docs/swagger-ui.css')).status).toBe(200);
  });
});
