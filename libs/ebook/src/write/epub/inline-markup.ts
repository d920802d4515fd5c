import type { Inline, InlineStyle } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { normalizeLanguage } from '../../support/language/normalize-language';
import { imageMarkup } from './image-markup';
import { mathMarkup } from './math-markup';
import type { RenderContext } from './render-context';
import { safeUrl } from './safe-url';
import { escapeAttribute, escapeText, shorten, singleLine } from '../../support/xml/escape';

type Link = Extract<Inline, { kind: 'externalLink' | 'internalLink' }>;

const HAS_NAME = /(?:^|>)\s*[^\s<]| alt="[^"]/;
const ENDS_IN_WORD = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\d](<\/\w+>)*$/u;

const STYLE_TAGS: Record<InlineStyle, [open: string, close: string]> = {
  emphasis: ['<em>', '</em>'],
  strong: ['<strong>', '</strong>'],
  underline: ['<u>', '</u>'],
  strikethrough: ['<s>', '</s>'],
  superscript: ['<sup>', '</sup>'],
  subscript: ['<sub>', '</sub>'],
  smallCaps: ['<span class="small-caps">', '</span>'],
  highlight: ['<mark>', '</mark>'],
  code: ['<code>', '</code>'],
};

/**
 * Links cannot nest. Inside one, `afterLink` collects the note references, which are then set
 * right behind it.
 */
export function inlineMarkup(
  inlines: Inline[],
  context: RenderContext,
  afterLink?: Inline[],
): string {
  let markup = '';
  let previous = '';
  for (const inline of inlines) {
    const piece =
      typeof inline === 'string'
        ? escapeText(inline)
        : elementMarkup(inline, previous, context, afterLink);
    markup += piece;
    previous = piece || previous;
  }
  return markup;
}

function elementMarkup(
  inline: Exclude<Inline, string>,
  previous: string,
  context: RenderContext,
  afterLink?: Inline[],
): string {
  switch (inline.kind) {
    case 'styled': {
      const [open, close] = STYLE_TAGS[inline.style];
      const content = inlineMarkup(inline.content, context, afterLink);
      return content && open + content + close;
    }
    case 'phrase': {
      const tag = normalizeLanguage(inline.language);
      const content = inlineMarkup(inline.content, context, afterLink);
      return tag && content ? `<span lang="${tag}" xml:lang="${tag}">${content}</span>` : content;
    }
    case 'ruby':
      context.features.add('ruby');
      return `<ruby>${escapeText(inline.base)}<rt>${escapeText(inline.annotation)}</rt></ruby>`;
    case 'math':
      context.features.add('math');
      return mathMarkup(inline);
    case 'lineBreak':
      return '<br/>\n';
    case 'image':
      return imageMarkup(inline, context);
    case 'anchor':
      return context.links.place(inline.name);
    case 'noteReference':
      if (!afterLink) return referenceMarkup(inline.note, previous, context);
      afterLink.push(inline);
      return '';
    default:
      return afterLink
        ? inlineMarkup(inline.content, context, afterLink)
        : linkMarkup(inline, context);
  }
}

function linkMarkup(link: Link, context: RenderContext): string {
  const href =
    link.kind === 'externalLink' ? safeUrl(link.url) : context.links.hrefToAnchor(link.anchor);
  if (href === undefined) {
    warnOfLink(link, context);
    return inlineMarkup(link.content, context);
  }
  const references: Inline[] = [];
  const content = inlineMarkup(link.content, context, references);
  const value = link.kind === 'externalLink' ? escapeAttribute(href) : href;
  // A screen reader needs something to call the link, even round a picture with no description.
  const target = link.kind === 'externalLink' ? link.url : link.anchor;
  const name = HAS_NAME.test(content) ? '' : ` aria-label="${escapeAttribute(singleLine(target))}"`;
  return (
    (content && `<a href="${value}"${name}>${content}</a>`) + inlineMarkup(references, context)
  );
}

function warnOfLink(link: Link, { warnings }: RenderContext): void {
  const quote = (text: string): string => `"${shorten(singleLine(text), 80)}"`;
  const problem =
    link.kind === 'externalLink'
      ? `${quote(link.url)}, which is not a web or mail address`
      : `${quote(link.anchor)}, which is not in the book`;
  warnings.add(
    'BROKEN_LINK',
    `The link ${quote(inlinesText(link.content))} is now plain text: it points to ${problem}.`,
  );
}

function referenceMarkup(key: string, previous: string, context: RenderContext): string {
  const reference = context.notes.cite(key);
  if (reference === undefined) {
    context.warnings.add(
      'MISSING_NOTE',
      `A reference to the note "${shorten(singleLine(key), 80)}" was left out: there is no such note.`,
    );
    return '';
  }
  // Without a gap, search and read-aloud would take the number for part of the word.
  const touchesWord = previous === '' || ENDS_IN_WORD.test(previous.slice(-40));
  return `<sup>${touchesWord ? '\u00a0' : ''}${reference}</sup>`;
}
