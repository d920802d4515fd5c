import { useService } from '@test/app';

describe('the OpenAPI document', () => {
  const service = useService('memory');
  let document, operations;

  beforeAll(async () => {
    document = (await service.get('/docs-json')).body;
    operations = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.values(methods).map((operation) => ({ path, ...operation })),
    );
  });
  const idsOf = (isFaulty) => operations.filter(isFaulty).map(({ operationId }) => operationId);

  it('refers only to schemas that it has', () => {
    const names = JSON.stringify(document).match(/(?<=#\/components\/schemas\/)\w+/g);
    expect(new Set(names)).toEqual(new Set(Object.keys(document.components.schemas)));
  });

  it('gives every operation an id of its own, its path parameters, an answer and a JSON error', () => {
    expect(new Set(idsOf(() => true)).size).toBe(operations.length);
    const inPath = ({ parameters }) => parameters.filter((each) => each.in === 'path');
    expect(idsOf((each) => inPath(each).length !== each.path.split('{').length - 1)).toEqual([]);
    const answerOf = ({ responses }) => responses[200] ?? responses[201] ?? responses[202];
    expect(idsOf((each) => !answerOf(each)?.content)).toEqual([]);
    expect(idsOf(({ responses }) => !responses.default.content['application/json'])).toEqual([]);
  });

  it('gives JSON and forms a schema each, with files only in the form', () => {
    const takesForm = ({ requestBody }) => requestBody?.content['multipart/form-data'];
    expect(idsOf(takesForm).sort()).toEqual([
      'CreateDraft',
      'PatchBook',
      'PatchDraft',
      'PreviewBook',
      'SubmitBookForPublishing',
    ]);
    for (const { requestBody } of operations.filter(takesForm)) {
      const { cover, manuscript, ...fields } = takesForm({ requestBody }).schema.properties;
      const name = requestBody.content['application/json'].schema.$ref.split('/').pop();
      const json = document.components.schemas[name].properties;
      expect(Object.keys(fields).sort()).toEqual(Object.keys(json).sort());
      expect([cover.format, (manuscript ?? cover).format]).toEqual(['binary', 'binary']);
    }
  });

  it('lists the codes that a client may meet', () => {
    const { FailureCode, WarningCode, DraftState, Genre } = document.components.schemas;
    expect([FailureCode, WarningCode, DraftState, Genre].flatMap((each) => each.enum)).toEqual(
      expect.arrayContaining(['BOOK_CHANGED', 'MUCH_SHORTER', 'IN_REVIEW', 'MYSTERY']),
    );
  });
});
