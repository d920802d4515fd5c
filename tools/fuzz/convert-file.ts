import { type Conversion, convert, DEFAULT_LIMITS } from '@app/ebook';
import { PIXEL } from '../support/word-file';

export interface Sample {
  name: string;
  bytes: Uint8Array;
}

export function convertFile({ name, bytes }: Sample): Promise<Conversion> {
  return convert({
    manuscript: { kind: 'file', bytes, fileName: name },
    metadata: { title: 'Ferry', author: 'Ann Lee' },
    // Drawing a cover would take most of the time, and no reader has a part in it.
    cover: PIXEL,
    identifier: 'urn:uuid:6f1c2a52-8d0e-4b7a-9c55-3e2f7a1d9b04',
    modifiedAt: new Date('2025-01-01T00:00:00Z'),
    limits: DEFAULT_LIMITS,
  });
}
