import type { Link } from '../../model/source/runs';
import { attribute, fragmentOf, type HtmlElement } from './dom';

const GOOGLE_REDIRECT = /^https?:\/\/(?:www\.)?google\.com\/url\?/;

export function linkOf(element: HtmlElement): Link | undefined {
  const url = attribute(element, 'href')?.trim();
  if (!url || url === '#') return undefined;
  const anchor = fragmentOf(element);
  if (anchor !== undefined) return { kind: 'internalLink', anchor };
  return { kind: 'externalLink', url: withoutRedirect(url) };
}

/** Google Docs sends every link of an export through Google. */
function withoutRedirect(url: string): string {
  if (!GOOGLE_REDIRECT.test(url)) return url;
  const query = new URLSearchParams(url.slice(url.indexOf('?')));
  return query.get('q') ?? query.get('url') ?? url;
}
