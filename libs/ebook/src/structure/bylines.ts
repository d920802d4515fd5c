import type { Passage } from '../model/source/blocks';

const BYLINE = /^(?:(?:written |a novel )?by|author:)\s+(\S.{1,80})$/i;
const NOT_A_NAME = /^(?:the|an?|my|his|her|our|way)\s|[!?"”…]|^\S+\.$/i;
const NAME_PARTICLE = /^(?:and|with|of|de[lnr]?|d[aiu]|dos|l[ae]|v[ao]n|bin|y)$/;
const LONGEST_NAME = 100;

/** "By Ann Lee" is one; "By the River" is a chapter and "By Monday, Tom had gone" a sentence. */
export function isByline({ role, text }: Passage): boolean {
  if (role === 'author') return true;
  const name = BYLINE.exec(oneLine(text))?.[1];
  if (name === undefined || NOT_A_NAME.test(name)) return false;
  return name.split(' ').every((word) => !/^\p{Ll}/u.test(word) || NAME_PARTICLE.test(word));
}

export function isLoneBy(line: Passage | undefined): boolean {
  return line?.text.toLowerCase() === 'by';
}

export function authorIn(line: Passage, above?: Passage): string | undefined {
  const text = oneLine(line.text);
  if (isByline(line)) return BYLINE.exec(text)?.[1] ?? text;
  return isLoneBy(above) && text.length <= LONGEST_NAME ? text : undefined;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}
