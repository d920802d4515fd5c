import { convert, DEFAULT_LIMITS } from '@app/ebook';
import { ScratchSpace } from '@app/platform';
import { SubmissionReader } from '../adapters/http/submission-reader';
import { warmUpForms } from '../adapters/http/warm-up-forms';
import { sampleText, sampleWordFile } from './warm-up-manuscripts';

// The service only logs a failed warm-up, so nothing else would notice one.
describe('the warm-up', () => {
  it.each([
    ['text', sampleText],
    ['docx', sampleWordFile],
  ])('has a %s manuscript that converts', async (format, write) => {
    const { report } = await convert({
      manuscript: { kind: 'file', bytes: await write(3) },
      metadata: { title: 'The Late Ferry', author: 'Nobody' },
      identifier: 'urn:kps:warm-up',
      modifiedAt: new Date(0),
      limits: DEFAULT_LIMITS,
    });
    expect(report).toMatchObject({ format, chapters: 3 });
  });

  it('has a form that is read without fault', async () => {
    const limits = { uploadBytes: 1e6, jsonBytes: 1e3, titleLength: 100 };
    const reader = new SubmissionReader(new ScratchSpace('unused', null!), { limits } as never);
    await expect(warmUpForms(reader)).resolves.toBeUndefined();
  });
});
