const SEARCHED_BYTES = 8192;
const DECLARATION =
  /<\?xml\s[^<>]*encoding\s*=\s*["']([\w.:-]+)|<meta\s[^<>]*charset\s*=\s*["']?([\w.:-]+)/i;

/** The encoding that an HTML file names in its XML declaration or a `meta` element. */
export function declaredHtmlEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, SEARCHED_BYTES)).toString('latin1');
  const match = DECLARATION.exec(start.replace(/<!--.*?(?:-->|$)/gs, ''));
  return (match?.[1] ?? match?.[2])?.toLowerCase();
}
