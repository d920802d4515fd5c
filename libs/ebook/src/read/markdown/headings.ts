import type { Token } from 'markdown-it';

const ATTRIBUTES = /\{(?:-|[#.][^{}]{1,200})\}$/;

/**
 * Gives each heading the names by which Markdown tools link to it: its own `{#id}`, and its
 * slug as GitHub and as pandoc make it. Returns the names by the heading's opening token.
 */
export function nameHeadings(tokens: Token[]): Map<Token, string[]> {
  const names = new Map<Token, string[]>();
  const uses = new Map<string, number>();
  const distinct = (slug: string): string => {
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  };
  tokens.forEach((token, index) => {
    if (token.type !== 'heading_open') return;
    const parts = tokens[index + 1].children ?? [];
    const id = takeId(parts.at(-1));
    const text = parts
      .map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : ''))
      .join('')
      .trim()
      .toLowerCase();
    const slugs = [...new Set([githubSlug(text), pandocSlug(text)])].map(distinct);
    names.set(token, id ? [id, ...slugs] : slugs);
  });
  return names;
}

function takeId(last: Token | undefined): string | undefined {
  const match = last?.type === 'text' ? ATTRIBUTES.exec(last.content) : null;
  if (!last || !match) return undefined;
  last.content = last.content.slice(0, match.index);
  return /#([^\s}]+)/.exec(match[0])?.[1];
}

function githubSlug(text: string): string {
  return text.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '').replaceAll(' ', '-');
}

function pandocSlug(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}_ .-]/gu, '')
    .replace(/^\P{L}+/u, '')
    .replace(/ +/g, '-');
}
