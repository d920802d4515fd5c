import { crc32, inflateRawSync } from 'node:zlib';
import { DEFAULT_LIMITS } from '../../model/limits';
import { openArchive } from './open-archive';
import { zip } from './testing/zip';

const FILES = { 'b.txt': 'second letter', 'folder/': '', 'folder/ä.txt': 'first', empty: '' };
const open = (bytes: Uint8Array, limits = {}) =>
  openArchive(bytes, { ...DEFAULT_LIMITS, ...limits });
const refusal = (code: string, words: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

describe('openArchive', () => {
  it.each([{}, { stored: true }, { descriptors: true }, { zip64: true }])(
    'reads a ZIP with %j',
    (quirks) => {
      const archive = open(zip(FILES, quirks));
      expect(archive.names).toEqual(['b.txt', 'folder/ä.txt', 'empty']);
      expect(archive.names.map((name) => archive.read(name).toString())).toEqual([
        'second letter',
        'first',
        '',
      ]);
    },
  );

  it('takes backslashes for slashes', () => {
    expect(open(zip({ 'word\\document.xml': 'x' })).has('word/document.xml')).toBe(true);
  });

  it('gives an entry as stored, for copying', () => {
    const entry = open(zip(FILES)).raw('b.txt');
    expect(entry).toMatchObject({ deflated: true, size: 13, crc32: crc32('second letter') });
    expect(inflateRawSync(entry.bytes).toString()).toBe('second letter');
  });

  it('refuses a file that is cut off at any byte', () => {
    const whole = zip(FILES);
    for (let length = 0; length < whole.length; length++) {
      expect(() => open(whole.subarray(0, length))).toThrow(refusal('DAMAGED', 'cut off'));
    }
  });

  it('notices changed content', () => {
    const bytes = zip(FILES, { stored: true });
    bytes[bytes.indexOf('second')] ^= 1;
    expect(() => open(bytes).read('b.txt')).toThrow(refusal('DAMAGED', 'checksum'));
  });

  it('refuses encryption', () => {
    expect(() => open(zip(FILES, { encrypted: true }))).toThrow(refusal('PROTECTED', 'password'));
  });

  it.each(['../x', 'a/../../x', '..\\x', '/x', 'C:\\x'])('refuses the name %s', (name) => {
    expect(() => open(zip({ [name]: 'x' }))).toThrow(refusal('UNSAFE', 'outside'));
  });

  it('refuses too many entries, and too many bytes, before unpacking any', () => {
    expect(() => open(zip(FILES), { archiveEntries: 3 })).toThrow(refusal('OVER_LIMIT', 'entries'));
    expect(() => open(zip(FILES), { unpackedBytes: 17 })).toThrow(refusal('OVER_LIMIT', 'unpacks'));
  });

  it('stops unpacking an entry that is larger than it claims', () => {
    const archive = open(zip({ bomb: Buffer.alloc(1_000_000) }, { claimedSize: 10 }));
    expect(() => archive.read('bomb')).toThrow(refusal('UNSAFE', 'stated size'));
  });
});
