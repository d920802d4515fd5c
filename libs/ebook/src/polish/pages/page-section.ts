import type { AddedPages } from '../../model/design';
import type { Block, BookMetadata, Section } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { comparable } from '../../support/typography';
import { pageTitles } from '../../themes/page-titles';

export type PageKind = keyof AddedPages;

const ATTRIBUTION = /^\s*(?:[—–―]|--)/;

/** On a page of a few short lines, a line ends where its author ended it. */
export function withLinesKept(kind: PageKind, markdown: string): string {
  if (kind === 'acknowledgments' || kind === 'aboutAuthor') return markdown;
  const lines = markdown.trim().split(/\r\n?|\n/);
  const ended = lines.map((line, at) => {
    const next = lines[at + 1]?.replace(/^>/, '') ?? '';
    if (kind === 'epigraph' && ATTRIBUTION.test(next))
      return `${line}\n${line.startsWith('>') ? '>' : ''}`;
    return next.trim() && !line.endsWith('\\') ? `${line}  ` : line;
  });
  return ended.join('\n');
}

/** A dedication and an epigraph have a heading only if their author gave them one. */
export function pageSection(
  kind: PageKind,
  blocks: Block[],
  { language, author }: BookMetadata,
): Section {
  const usual = pageTitles(language, author)[kind];
  const [first] = blocks;
  const isOwnTitle =
    first?.kind === 'heading' &&
    (first.level === 1 || comparable(usual).startsWith(comparable(inlinesText(first.content))));
  const body = isOwnTitle ? blocks.slice(1) : blocks;
  const isFront = kind === 'dedication' || kind === 'epigraph';
  return {
    role: isFront ? 'frontmatter' : 'backmatter',
    kind,
    title: isOwnTitle ? first.content : isFront ? undefined : [usual],
    blocks: kind === 'epigraph' ? asEpigraphs(body) : body,
    children: [],
  };
}

/** A paragraph that begins with a dash names the source of the words above it. */
function asEpigraphs(blocks: Block[]): Block[] {
  const epigraphs: Extract<Block, { kind: 'quote' }>[] = [];
  for (const block of blocks.flatMap(unquoted)) {
    let last = epigraphs.at(-1);
    if (!last || last.attribution)
      epigraphs.push((last = { kind: 'quote', epigraph: true, blocks: [] }));
    const namesSource =
      block.kind === 'paragraph' &&
      last.blocks.length > 0 &&
      ATTRIBUTION.test(inlinesText(block.content));
    if (namesSource) last.attribution = block.content;
    else if (block.kind === 'quote')
      Object.assign(last, {
        blocks: last.blocks.concat(block.blocks),
        attribution: block.attribution,
      });
    else last.blocks.push(block);
  }
  return epigraphs;
}

function unquoted(block: Block): Block[] {
  return block.kind === 'quote' && !block.attribution ? block.blocks : [block];
}
