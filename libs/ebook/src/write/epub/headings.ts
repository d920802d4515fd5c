import type { Inline, Section } from '../../model/document';
import { joinHeading } from '../../model/outline';
import { blocksText, inlinesText } from '../../model/plain-text';
import { isCapitals } from '../../support/typography';
import { escapeText, shorten, singleLine } from '../../support/xml/escape';
import { displayedLabel } from '../../themes/openings';
import { inlineMarkup } from './inline-markup';
import type { RenderContext } from './render-context';

const MAX_LABEL_LENGTH = 300;
/** A reading app sets the contents in its own font, which may lack the word joiner. */
const BINDS_DASH = /\u2060|\u00a0(?=[–—…])/g;
const OPENING_WORDS_LENGTH = 50;
/** Titles of more characters are set smaller, in two steps. */
const LONG_TITLE = 40;
const SENTENCE_TITLE = 80;

/** A heading with nothing to read out, such as a picture with no description, is a plain block. */
export function sectionHeading(
  section: Section,
  id: string,
  level: number,
  context: RenderContext,
): string {
  const anchors = (section.anchors ?? []).map((name) => context.links.place(name)).join('');
  const opensPage = section.role !== 'subsection';
  const title = inlineMarkup(section.title ?? [], context);
  const style = opensPage ? 'opening' : 'subheading';
  if (!outlineLabel(section)) {
    if (title) return `<div class="${style}">${anchors}${title}</div>\n`;
    return anchors && `<div>${anchors}</div>\n`;
  }
  context.features.add('headings');
  context.headingLevel = Math.min(level, opensPage ? 6 : context.headingLevel + 1, 6);
  const name = `h${context.headingLevel}`;
  const text = opensPage ? openingText(section, title) : runInText(section, title);
  const depth = opensPage ? '' : ` level-${Math.min(level - context.openingLevel, 3) || 1}`;
  if (opensPage) context.openingLevel = level;
  return `<${name} id="${id}" class="${style}${depth}">${anchors}${text}</${name}>\n`;
}

/** The label and the title each have a line. A label that stands alone is set as a title. */
function openingText(section: Section, title: string): string {
  const label = displayedLabel(section.label);
  const words = title ? inlinesText(section.title) : label;
  const style = [
    'title',
    !title && 'number',
    words.length > LONG_TITLE && (words.length > SENTENCE_TITLE ? 'sentence' : 'long'),
    isCapitals(words) && 'capitals',
  ]
    .filter(Boolean)
    .join(' ');
  const above = label && title ? `<span class="label">${escapeText(label)}</span> ` : '';
  return `${above}<span class="${style}">${title || escapeText(label)}</span>`;
}

function runInText({ label = '' }: Section, title: string): string {
  return [escapeText(label).trim(), title].filter(Boolean).join(' ');
}

/** The section's name in the contents; empty if it has none. */
export function outlineLabel(section: Section): string {
  const label = singleLine(section.label ?? '');
  const title = singleLine(inlinesText(section.title)) || (label ? '' : described(section.title));
  const name = joinHeading(label, title);
  return shorten(
    name.replace(BINDS_DASH, (found) => (found === '\u2060' ? '' : ' ')),
    MAX_LABEL_LENGTH,
  );
}

/** What the pictures among these inlines are said to show. */
export function described(inlines: Inline[] = []): string {
  const descriptions = inlines.map((inline) => {
    if (typeof inline === 'string') return '';
    if (inline.kind === 'image') return inline.decorative ? '' : inline.alt;
    return 'content' in inline ? described(inline.content) : '';
  });
  return singleLine(descriptions.join(' '));
}

export function openingWords({ blocks }: Section): string {
  const opening = blocksText(blocks.slice(0, 3)).slice(0, 1000);
  return shorten(singleLine(opening), OPENING_WORDS_LENGTH);
}
