import type { ParagraphRole } from './blocks';

export interface StyleMeaning {
  /** `contents` is a line of a generated table of contents. */
  role: ParagraphRole | 'contents';
  level?: number;
}

const HEADING_WORDS =
  'heading|head|hd|h|überschrift|berschrift|titre|t[ií]tulo|ttulo|titolo|kop|rubrik|overskrift|' +
  'otsikko|nagłówek|nadpis|címsor|başlık|заголовок|επικεφαλίδα|标题|標題|見出し|제목';
const NUMBERED_HEADING = new RegExp(`^(?:${HEADING_WORDS}) ?([1-9])$`);
const LETTERED_HEADING = /^head(?:ing)? ([a-e])$|^([a-e]) head(?:ing)?$/;

/** The first that matches wins. */
const MEANINGS: [RegExp, StyleMeaning][] = [
  [/^(toc|contents) ?(\d|head(ing)?)$/, { role: 'contents' }],
  [/^(book |main )?(title|titel|titre|t[ií]tulo|titolo)$/, { role: 'title' }],
  [/^(book )?(sub ?title|untertitel|sous titre|subt[ií]tulo|sottotitolo)$/, { role: 'subtitle' }],
  [/^(book )?(author|by ?line)( name)?$/, { role: 'author' }],
  [/^part( (title|head(ing)?|number|num|name))?$/, { role: 'heading', level: 0 }],
  [
    /(^| )(chapter|chap|ch) ?(title|head(ing|er)?|number|num|name)$|^(chapter|kapitel(überschrift|titel)?|(titre (de )?)?chapitre|cap[ií]tulo|capitolo|hoofdstuk|глава)$/,
    { role: 'heading', level: 1 },
  ],
  [/^(sub ?head(ing)?|section (title|head(ing)?))$/, { role: 'heading', level: 2 }],
  [/\b(scene|section) ?(break|separator)\b|^(ornament|dinkus)$/, { role: 'sceneBreak' }],
  [/\bcaption\b/, { role: 'caption' }],
  [/\b(verse|poem|poetry|stanza|lyrics?|line block)\b/, { role: 'verse' }],
  [/\b(code|verbatim|preformatted)\b(?! label)/, { role: 'code' }],
  [
    /\b(quote|quotations?|blockquote?|blkquot|block text|extract|epigraph|zitat)\b/,
    { role: 'quote' },
  ],
  [/\b(side ?bar|box|call ?out)\b/, { role: 'aside' }],
];

const LONGEST_NAME = 60;

/** What the name of a Word style or an HTML class, such as "ChapterTitle", says it is for. */
export function meaningOfStyle(name: string): StyleMeaning | undefined {
  const words = styleWords(name);
  const numbered = NUMBERED_HEADING.exec(words);
  if (numbered) return { role: 'heading', level: Number(numbered[1]) };
  const lettered = LETTERED_HEADING.exec(words);
  if (lettered) return { role: 'heading', level: 'abcde'.indexOf(lettered[1] ?? lettered[2]) + 2 };
  return MEANINGS.find(([pattern]) => pattern.test(words))?.[1];
}

export function styleWords(name: string): string {
  return name
    .slice(0, LONGEST_NAME)
    .replace(/^Mso|CxSp\w+$/g, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase();
}

export function isMonospace(font: string): boolean {
  return /courier|consolas|menlo|monaco|mono(?!type)|lucida console|\bcode\b/i.test(font);
}
