import { useService } from '@test/app';
import { clientOf, form, STORY } from '@test/client';
import { storageKinds } from '@test/stores';

const print = { trim: '5x8', paper: 'cream' };
const isPdf = (bytes) => bytes.subarray(0, 5).toString() === '%PDF-';

describe.each(storageKinds.filter((kind) => kind !== 'memory'))('a paperback on %s', (kind) => {
  const api = useService(kind, { API_KEYS: 'ann:ann-key,bob:bob-key', READ_ACCESS: 'public' });
  const as = (name) => clientOf(api.url, { authorization: `Bearer ${name}-key` });

  it("is its owner's to download, for each version that asked for one", async () => {
    const ann = as('ann');
    const { bookId, report } = await ann.publish({ print });
    expect(report.print).toEqual({ pages: 24, spineInches: 0.06 });
    expect(await api.book(bookId)).toMatchObject({ print, hasPaperback: true });
    for (const file of ['interior', 'cover']) {
      const path = `/books/${bookId}/print/${file}.pdf`;
      const { bytes, headers } = await ann.get(path);
      expect([isPdf(bytes), headers['content-type']]).toEqual([true, 'application/pdf']);
      expect([(await as('bob').get(path)).status, (await api.get(path)).status]).toEqual([
        403, 401,
      ]);
    }
    await ann.end(await ann.send('PATCH', `/books/${bookId}`, { print: null }));
    expect((await ann.get(`/books/${bookId}/print/cover.pdf`)).status).toBe(404);
    expect(isPdf((await ann.get(`/books/${bookId}/versions/1/print/cover.pdf`)).bytes)).toBe(true);
  });
});

describe('a paperback', () => {
  const api = useService('memory');

  it('comes with a preview in JSON', async () => {
    const { body } = await api.send(
      'POST',
      '/previews',
      { ...STORY, print },
      { accept: 'application/json' },
    );
    expect(Object.values(body.print).map((file) => isPdf(Buffer.from(file, 'base64')))).toEqual([
      true,
      true,
    ]);
    expect(body.report.print.pages).toBe(24);
  });

  it('is not made from an EPUB, which is published all the same', async () => {
    const { bytes } = await api.send('POST', '/previews', STORY);
    const { report } = await api.publish(
      form({ genre: 'OTHER', print: JSON.stringify(print), manuscript: [bytes, 'a.epub'] }),
    );
    expect(report.warnings).toContainEqual({
      code: 'PRINT_FAILED',
      message: expect.stringContaining('manuscript'),
    });
  });
});
