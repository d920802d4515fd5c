const MAX_LENGTH = 8000;
const WEB_SCHEMES = new Set(['http:', 'https:', 'ftp:']);
const CONTACT_SCHEMES = new Set(['mailto:', 'tel:']);
const HOST_LABEL = /^(?!-)[\w-]+(?<!-)$/;

/** The address in a form that every reading system accepts, unless it is unsafe or broken. */
export function safeUrl(address: string): string | undefined {
  const url = address.length <= MAX_LENGTH ? URL.parse(withScheme(address.trim())) : null;
  if (!url) return undefined;
  const rest = encode(url.pathname + url.search) + (url.hash && `#${encode(url.hash.slice(1))}`);
  if (CONTACT_SCHEMES.has(url.protocol)) {
    return /^[^/]/.test(url.pathname) ? url.protocol + rest : undefined;
  }
  if (!WEB_SCHEMES.has(url.protocol) || !isHost(url.hostname)) return undefined;
  return `${url.protocol}//${url.host}${rest}`;
}

function withScheme(address: string): string {
  if (address.startsWith('//')) return `https:${address}`;
  return /^www\./i.test(address) ? `https://${address}` : address;
}

function isHost(name: string): boolean {
  const labels = name.replace(/\.$/, '').split('.');
  return name.startsWith('[') || labels.every((label) => HOST_LABEL.test(label));
}

/** Browsers let some characters pass that RFC 3986, and so EPUBCheck, does not. */
function encode(part: string): string {
  return part.replace(/%(?![\da-f]{2})|[^\w%.~!$&'()*+,;=:@/?-]/gi, encodeURIComponent);
}
