import { clientOf, STORY } from '@test/client';
import { useSite } from './support/browser';

describe('Swagger UI', () => {
  const site = useSite();

  /** Opens an operation's multipart form, lets `fill` touch it, and gives the id that it answers. */
  async function sendForm(operationId, fill) {
    const page = await site.open('/docs');
    const operation = page.locator(`[id$="-${operationId}"]`);
    await operation.locator('.opblock-summary-control').click();
    await operation.getByRole('button', { name: 'Try it out' }).click();
    await operation.getByLabel('Request content type').selectOption('multipart/form-data');
    await fill(operation);
    const answered = page.waitForResponse((answer) => answer.request().method() !== 'GET');
    await operation.getByRole('button', { name: 'Execute' }).click();
    const answer = await answered;
    return clientOf(site.url).end({ status: answer.status(), headers: answer.headers() });
  }

  it('uploads a manuscript as it is prefilled', async () => {
    const file = { name: 'tide.txt', mimeType: 'text/plain', buffer: Buffer.from(STORY.text) };
    const end = await sendForm('SubmitBookForPublishing', (operation) =>
      operation.locator('[data-property-name=manuscript] [type=file]').setInputFiles(file),
    );
    expect(end).toMatchObject({ status: 'SUCCESSFUL', report: { chapters: 2 } });
  });

  it('clears no field that was left empty', async () => {
    const api = clientOf(site.url);
    const { bookId } = await api.publish({ subtitle: 'Kept' });
    await sendForm('PatchBook', async (operation) => {
      await operation.locator('[data-param-name=bookId] input').fill(bookId);
      await operation.locator('[data-property-name=cover] [type=file]').waitFor();
      await operation.locator('[data-property-name=genre] select').selectOption('POETRY');
    });
    expect(await api.book(bookId)).toMatchObject({ genre: 'POETRY', subtitle: 'Kept' });
  });
});
