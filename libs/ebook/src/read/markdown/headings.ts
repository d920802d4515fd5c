import type { Token } from 'markdown-it';

const ATTRIBUTES = /(?:\{ ?(?:-|(?:- |[#.]|[\w-]+=)[^{}]{1,200})\} {0,3}){1,3}$/;

export interface HeadingFacts {
  names: string[];
  isPart: boolean;
}

/**
 * Gives each heading the names by which Markdown tools link to it: its own `{#id}`, and its
 * slug as GitHub and as pandoc make it. Returns them by the heading's opening token.
 */
export function nameHeadings(tokens: Token[]): Map<Token, HeadingFacts> {
  const names = new Map<Token, HeadingFacts>();
  const uses = new Map<string, number>();
  const distinct = (slug: string): string => {
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  };
  tokens.forEach((token, index) => {
    if (token.type !== 'heading_open') return;
    const parts = tokens[index + 1].children ?? [];
    const attributes = takeAttributes(parts.at(-1));
    const id = /#([^\s}]+)/.exec(attributes)?.[1];
    const text = parts
      .map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : ''))
      .join('')
      .trim()
      .toLowerCase();
    const slugs = [...new Set([githubSlug(text), pandocSlug(text)])].map(distinct);
    names.set(token, { names: id ? [id, ...slugs] : slugs, isPart: /\.part\b/.test(attributes) });
  });
  return names;
}

function takeAttributes(last: Token | undefined): string {
  const match = last?.type === 'text' ? ATTRIBUTES.exec(last.content) : null;
  if (!last || !match) return '';
  last.content = last.content.slice(0, match.index);
  return match[0];
}

export function githubSlug(text: string): string {
  return text.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '').replaceAll(' ', '-');
}

function pandocSlug(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}_ .-]/gu, '')
    .replace(/^\P{L}+/u, '')
    .replace(/ +/g, '-');
}
