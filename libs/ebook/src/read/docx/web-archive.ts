import { decodeText } from '../../support/encoding/decode-text';

interface Part {
  type: string;
  location: string;
  charset?: string;
  bytes: Buffer;
}

export function isWebArchive(opening: string): boolean {
  return /^\s*(mime-version|content-type|from):/i.test(opening) && /^content-type:/im.test(opening);
}

/** The page in an MHTML archive, with the archive's pictures written into it. */
export function webArchiveToHtml(archive: Buffer): string {
  const source = archive.toString('latin1');
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(source.slice(0, 2000))?.[1];
  const parts = (boundary ? source.split(`--${boundary}`) : [source]).map(readPart);
  const page = parts.find(({ type }) => type.includes('html'));
  if (!page) return '';
  const pictures = new Map(
    parts
      .filter(({ type }) => type.startsWith('image/'))
      .map((part) => [fileName(part.location), part]),
  );
  // A picture that repeats must not make the page much larger than the archive.
  let room = archive.length * 10;
  const { text } = decodeText(page.bytes, { declaredEncoding: page.charset });
  return text.replace(/\bsrc=["']([^"'<>]{1,2000})["']/gi, (whole, address: string) => {
    const picture = pictures.get(fileName(address));
    if (!picture || (room -= picture.bytes.length) < 0) return whole;
    return `src="data:;base64,${picture.bytes.toString('base64')}"`;
  });
}

function readPart(source: string): Part {
  const gap = /\r?\n\r?\n/.exec(source);
  const headers = source.slice(0, gap?.index);
  const body = gap ? source.slice(gap.index + gap[0].length) : '';
  const header = (name: string): string =>
    new RegExp(`^content-${name}:(.*)`, 'im').exec(headers)?.[1].trim() ?? '';
  return {
    type: header('type').toLowerCase(),
    location: header('location') || `cid:${header('id').replace(/[<>]/g, '')}`,
    charset: /charset="?([\w-]+)/i.exec(headers)?.[1],
    bytes: decodeBody(body, header('transfer-encoding').toLowerCase()),
  };
}

function decodeBody(body: string, encoding: string): Buffer {
  if (encoding === 'base64') return Buffer.from(body, 'base64');
  if (encoding !== 'quoted-printable') return Buffer.from(body, 'latin1');
  const unquote = (_: string, hex?: string): string =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '';
  return Buffer.from(body.replace(/=(?:\r?\n|([\dA-F]{2}))/g, unquote), 'latin1');
}

function fileName(address: string): string {
  return address.slice(address.lastIndexOf('/') + 1);
}
