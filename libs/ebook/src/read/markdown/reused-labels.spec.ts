import { forEachInline } from '../../model/walk';
import { structureFile } from '../../structure/testing/shorthand';

function addressesIn(...blocks: string[]): string[] {
  const addresses: string[] = [];
  forEachInline(structureFile('markdown', blocks.join('\n\n')).document, (inline) => {
    if (typeof inline === 'object' && inline.kind === 'externalLink') addresses.push(inline.url);
  });
  return addresses;
}

describe('the label of a link', () => {
  const [SALT, TAR] = ['https://example.com/salt', 'https://example.com/tar'];

  it('leads to the address that its own chapter gives it', () => {
    expect(
      addressesIn(
        ...['# Salt', 'See [this][1] and [that][1].', `[1]: ${SALT}`],
        ...['# Tar', `> [1]: ${TAR} "Tar"`, 'See [1].'],
      ),
    ).toEqual([SALT, SALT, TAR]);
  });

  it('leads to its only address from every chapter', () => {
    expect(addressesIn('# Salt', 'See [1].', `[1]: ${SALT}`, '# Tar', 'See [1].')).toEqual([
      SALT,
      SALT,
    ]);
  });
});
