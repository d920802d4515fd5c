import { validateHeaderValue } from 'node:http';
import fc from 'fast-check';
import { attachment } from './attachment';

const nameIn = (header) => decodeURIComponent(/filename\*=UTF-8''(.*)$/.exec(header)[1]);

describe('a download name', () => {
  it.each([
    ['Война и мир', 'Война и мир.epub', 'book.epub'],
    ['A/B: "why?"', 'A-B why.epub', 'A-B why.epub'],
    ["L'Été (2)", "L'Été (2).epub", "L'Ete (2).epub"],
    ['..', 'book.epub', 'book.epub'],
  ])('for %s is %s', (title, name, ascii) => {
    expect(nameIn(attachment(title, 'epub'))).toBe(name);
    expect(attachment(title, 'epub')).toContain(`filename="${ascii}"`);
  });

  it('is a valid header and a single file name for any title', () => {
    const units = fc
      .array(fc.integer({ min: 0, max: 0xffff }))
      .map((all) => String.fromCharCode(...all));
    fc.assert(
      fc.property(fc.oneof(units, fc.string({ size: 'large' })), (title) => {
        const header = attachment(title, 'epub');
        validateHeaderValue('content-disposition', header);
        expect(nameIn(header)).toMatch(/^[^./\\][^/\\\n]*\.epub$/);
        expect(Buffer.byteLength(nameIn(header))).toBeLessThan(256);
      }),
      { seed: 1 },
    );
  });
});
