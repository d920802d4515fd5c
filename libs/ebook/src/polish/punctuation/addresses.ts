import type { Inline } from '../../model/document';
import { matchesOf } from './edits';

const LABEL = String.raw`[\p{L}\p{N}](?:[\p{L}\p{N}-]{0,61}[\p{L}\p{N}])?`;
const WEB_ADDRESS = new RegExp(
  String.raw`(?<![\w@/]|\w[.-])(?:https?://|www\.)(?:${LABEL}\.){1,8}(?:[a-z]{2,24}|рф)(?![\w@])(?::\d{2,4})?(?:[/?#][^\s<>"“”„«»—…\u2060\u3000-\u303f\uff00-\uffef]{0,2000})?`,
  'giu',
);

/** Text that is no link, but whose characters must stay: other addresses, and code in backticks. */
export const LITERAL =
  /(?<![\w+.-])[a-z][\w+.-]{0,20}:\/\/[^\s"“”«»]*[\w/]|(?<![\w.+-])\w[\w.+'-]{0,63}@[\w-]+\.[\w.-]*\w|`[^`\s][^`\n]{0,200}`(?![\w`])/gi;

/** Every paragraph is asked this, and `includes` is several times as quick as a pattern. */
export function mayHoldLiteral(text: string): boolean {
  return text.includes('@') || text.includes('`') || text.includes('://');
}

/** Makes links of bare web addresses. Returns the same array when there are none. */
export function linkAddresses(inlines: Inline[]): Inline[] {
  if (!inlines.some(mayHoldAddress)) return inlines;
  return inlines.flatMap((inline): Inline | Inline[] => {
    if (typeof inline === 'string') return splitAtAddresses(inline);
    return isProse(inline) ? { ...inline, content: linkAddresses(inline.content) } : inline;
  });
}

export function isAddress(text: string): boolean {
  return /^\s*\S+\s*$/.test(text) && /^\s*www\.|@|\w[.:]\/*\w/i.test(text);
}

function mayHoldAddress(inline: Inline): boolean {
  if (typeof inline === 'string') return inline.includes('://') || /www\./i.test(inline);
  return isProse(inline) && inline.content.some(mayHoldAddress);
}

function isProse(
  inline: Exclude<Inline, string>,
): inline is Extract<Inline, { kind: 'styled' | 'phrase' }> {
  return inline.kind === 'phrase' || (inline.kind === 'styled' && inline.style !== 'code');
}

function splitAtAddresses(text: string): Inline[] {
  const inlines: Inline[] = [];
  let done = 0;
  for (const { 0: found, index } of matchesOf(text, WEB_ADDRESS)) {
    const url = withoutSentencePunctuation(found);
    inlines.push(text.slice(done, index), { kind: 'externalLink', url, content: [url] });
    done = index + url.length;
  }
  return [...inlines, text.slice(done)].filter(Boolean);
}

/** A closing bracket belongs to the address only if the address opened it. */
function withoutSentencePunctuation(address: string): string {
  let unopened = address.split(/[)\]]/).length - address.split(/[([]/).length;
  let end = address.length;
  while (/[.,;:!?'’*]/.test(address[end - 1]) || (/[)\]]/.test(address[end - 1]) && unopened-- > 0))
    end--;
  return address.slice(0, end);
}
