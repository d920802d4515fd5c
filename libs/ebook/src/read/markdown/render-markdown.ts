import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { readsAsWriting } from '../html/preformatted';
import type { ConversionLimits } from '../../model/limits';
import type { ReadContext } from '../../model/reader';
import { shareOf } from '../../support/statistics';
import { startsLowerCase } from '../../support/typography';
import type { Surroundings } from '../surroundings';
import { applyExtensions } from './extensions';
import { type HeadingFacts, nameHeadings } from './headings';
import { supportInlineSyntax } from './inline-rules';
import { interpretLineEnds } from './line-ends';
import { supportLooseEmphasis } from './loose-emphasis';
import { pairReusedNotes, supportNotes, warnOfMissingNotes } from './notes';
import { unlistNumberedTitles } from './numbered-titles';
import { markupTest } from './raw-html';
import { supportReusedLinkLabels } from './reused-labels';

const NARROWEST_WRAP = 55;

/** Markdown may hold any HTML, so it becomes HTML and one reader serves both. */
export function renderMarkdown(
  source: string,
  { limits, warnings }: ReadContext,
  surroundings?: Surroundings,
): string {
  const markdown = createParser(limits);
  const inlineNotes = supportNotes(markdown);
  supportInlineSyntax(markdown, surroundings?.isChapter === true);
  supportLooseEmphasis(markdown);
  supportReusedLinkLabels(markdown);
  const environment = {};
  const tokens = markdown.parse(source, environment);
  if (source.includes('[^')) {
    pairReusedNotes(tokens);
    warnOfMissingNotes(tokens, warnings);
  }
  interpretLineEnds(tokens);
  unlistNumberedTitles(tokens);
  applyExtensions(tokens, markdown, /leanpub|pandoc/.test(surroundings?.tool ?? ''));
  renderCaptions(markdown);
  renderHeadings(markdown, nameHeadings(tokens));
  renderRawHtml(markdown, markupTest(source));
  if (!source.includes('`')) renderIndentedVerse(markdown);

  return `<body>${markdown.renderer.render(tokens, markdown.options, environment)}${inlineNotes()}`;
}

function createParser({ markupDepth }: ConversionLimits): MarkdownIt {
  // Past its nesting limit the parser drops text, so ours must refuse the book first.
  const markdown = markdownIt({ html: true, maxNesting: markupDepth + 1 });
  // The writer judges addresses, and reports those that it refuses.
  markdown.validateLink = () => true;
  return markdown;
}

function renderHeadings({ renderer, utils }: MarkdownIt, facts: Map<Token, HeadingFacts>): void {
  renderer.rules.heading_open = (tokens, index) => {
    const heading = tokens[index];
    // A # alone on its line is a typist's scene break.
    if (tokens[index + 1].content === '') return `<hr><${heading.tag}>`;
    const { names = [], isPart = false } = facts.get(heading) ?? {};
    const anchors = names.map((name) => `<span id="${utils.escapeHtml(name)}"></span>`);
    return `<${heading.tag}${isPart ? ' role="doc-part"' : ''}>${anchors.join('')}`;
  };
}

function renderCaptions({ renderer }: MarkdownIt): void {
  const renderImage = renderer.rules.image;
  renderer.rules.image = (tokens, index, ...rest) => {
    const { caption } = (tokens[index].meta ?? {}) as { caption?: string };
    const image = renderImage(tokens, index, ...rest);
    return caption ? `${image}</p><p class="caption">${caption}` : image;
  };
}

function renderRawHtml({ renderer, utils }: MarkdownIt, isMarkup: (html: string) => boolean): void {
  renderer.rules.html_inline = (tokens, index) => {
    const { content } = tokens[index];
    return isMarkup(content) ? content : utils.escapeHtml(content);
  };
  renderer.rules.html_block = (tokens, index) => {
    const { content } = tokens[index];
    return isMarkup(content) ? content : `<p>${utils.escapeHtml(content)}</p>`;
  };
}

/** In a manuscript with no other code, indented lines of words are verse or a letter. */
function renderIndentedVerse(markdown: MarkdownIt): void {
  markdown.renderer.rules.code_block = (tokens, index, _options, environment) => {
    const { content } = tokens[index];
    if (!readsAsWriting(content))
      return `<pre><code>${markdown.utils.escapeHtml(content)}</code></pre>`;
    // The parser would drop ordinary spaces from the starts of lines.
    const indented = unwrapped(content).replace(/^ +/gm, (space) => '\u00a0'.repeat(space.length));
    return `<pre class="verse">${markdown.renderInline(indented, environment).replaceAll('<br>\n', '\n')}</pre>`;
  };
}

/** Prose that was wrapped under a deep indent has short lines, but they all end near one column. */
function unwrapped(text: string): string {
  const cut = [...text.matchAll(/^(.*\S.*)\n(?= *(\S))/gm)];
  const isWrapped =
    shareOf(cut, ([, line]) => line.length >= NARROWEST_WRAP) >= 0.75 &&
    shareOf(cut, ([, , next]) => startsLowerCase(next)) >= 0.5;
  return isWrapped ? text.replace(/(?<=\S) *\n *(?=\S)/g, ' ').replace(/^ +/gm, '') : text;
}
