import { isGivenName } from './given-names';

const WORK =
  '(?:short |original )?(?:story|stories|novel|novella|memoir|poems?|poetry|haiku|essays?|text|words)';
const WRITTEN = '(?:written|created|authored|translated and written|(?:re)?told)';
/** "A ghost story by", but not "A life shaped by". */
const DESCRIPTION = 'an? (?:[\\p{L}\\d-]+,? ){1,7}(?<!ed |iven |aken )';
const BY = [
  `(?:(?:${WORK}|${WRITTEN})(?: (?:and|&) \\p{L}+)?,? |written (?:for|in) (?:\\S+ ){1,3}|${DESCRIPTION})?by`,
  '(?:(?:eine? )?\\p{L}*(?:roman|geschichte|erzählung|novelle|gedichte) |geschrieben |erzählt )?von',
  '(?:un roman |écrit )?par|un roman de',
  '(?:escrito |escrita |una novela )?por|una novela de|um romance de',
  'un romanzo di|scritto da|(?:geschreven )?door|(?:en roman )?a[vf]',
  'napsala?|oleh|karya|yazan|írta|kirjoittanut|autorstwa',
].join('|');
const BYLINE = new RegExp(
  `^(?:[-–—~(]|\\p{So}\\uFE0F?)? ?(?:${BY})(?: ?: ?| ?[-–—] | )(.{2,100}?)\\)?$`,
  'iu',
);
/** Too common at the start of a line to mean "by" unless a full name follows. */
const WEAK_BYLINE =
  /^(?:(?:un[aeo]?|uma?) (?:conte|conto|cuento|racconto|nouvelle|novella|récit|relato|jeu|pièce|obra|livre|libro|livro) d[ei]|de|di|od|от) (.{5,60})$/iu;
const FIELD =
  /^(?:authors?(?:(?:'s)? name)?|pen name|writer|autora?|autores|авторы|autorin|auteure?|autrice|autore|författare|forfatter|yazar|penulis|tác giả|автор|作\s*者|著\s*者|저자|지은이|글|تأليف|מאת|लेखक)\s*(?:[:：]|[-–—] )\s*(.{1,80})$|^(?:文\s*[/／]|تأليف |بقلم |מאת )\s*(.{2,40})$|^([\p{Lo}·・ \u3000]{2,12}?)[ \u3000]+(?:著|作|지음)$/iu;
const LONE_BY = new RegExp(
  `^(?:${BY}|di|author|autora?|autorin|auteure?|autore|автор|penulis):?$`,
  'iu',
);
/** A date, an address or a note after the name. */
const AFTER_NAME =
  / ?[[(<].*$| [-–—·•|] .*$|,? \S+@\S+$|, with .*|[.,]? all rights reserved.*|,$|,? (?:\d{1,2} )?(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t?ember|ober)? (?:\d{1,2}, )?)?(?:© ?)?(?:19|20)\d\d$/i;
const NICKNAME = / ["“]\p{L}+["”] /u;
const LEGAL_NAME = /^.* (?:writing as|w\/a) /i;
const TITLE_AND_BYLINE =
  /^(.{2,150}?)(?:[,:]| [-–—|])? \(?((?:an? (?:short )?(?:novel|novella|story|memoir) |written )?by:? .{5,60})$/i;
const CHINESE_TITLE_AND_BYLINE = /^(《.{1,40}》|\p{sc=Han}{1,20}(?=\s))\s*(作\s*者[:：].{1,20})$/u;
const CREDIT_IN_SENTENCE =
  /^(?:(?:This (?:book|novel|story) (?:is|was) w|W)ritten|An? (?:[a-z-]+ ){0,3}(?:novel|novella|story|memoir)(?: written)?) by (.{5,50}?)(?:, [a-z]| (?:for|during|in|as) )/;
const INITIALS_OR_HONORIFIC = /^(?:\p{Lu}\.|(?:Dr|Prof|Rev)\b)| \p{Lu}\. /u;
const NOT_A_NAME =
  /^(?:the|an?|my|his|her|our|way|now|then|this|that|der|die|das|dem|den|la|le|les|el|los)\s|[!?"”…:;]|^\S+\.$/i;
const NAME_PARTICLE =
  /^(?:and|with|of|und|et|e|de[lnr]?|d[aiu]|d[oa]s|l[ae]|v[ao]n|ter|ten|bin|al|y|&|d['’]\p{Lu}.*|al-.*)$/u;
const NAME_WORD = /^(?:\p{Lu}[\p{L}\p{M}'’-]*\.?|(?:\p{Lu}\.){1,3}\p{L}*),?$/u;
const TITLE_WORD =
  /^(?:the|an?|of|in|on|to|for|from|at|by|with|after|before|under|into|through|without|beyond|between|how|why|what|when|is|my|your|book|novel|novella|stor(?:y|ies)|tales?|poems|essays|memoir|guide|series|volume|part|chapter|testament|trilogy|saga|chronicles|collection|anthology|episode|season|manuscript|screenplay|fiction|poetry|thriller|mystery|fantasy|untitled|edition|draft|version|press|books|publishing|university|new|san|city|workshop|writing|contents|introduction|prologue|one|two|three|first|second|final|january|february|september|october|november|december),?$/i;

/** The name in a line such as "by Ann Lee", "von Ann Lee" or "作者：林舟". */
export function authorOfByline(line: string): string | undefined {
  if (line.length > 140) return undefined;
  const field = FIELD.exec(line);
  if (field) return withoutAdditions(field[1] ?? field[2] ?? field[3]) || undefined;
  const weak = WEAK_BYLINE.exec(line)?.[1];
  if (weak) return isName(weak) ? weak : undefined;
  const name = withoutAdditions(BYLINE.exec(line)?.[1] ?? '');
  if (!name || NOT_A_NAME.test(name.replace(NICKNAME, ' '))) return undefined;
  const words = name.split(' ');
  // A pen name may be one word in small letters, but "by morning" must not pass for one.
  const isHandle =
    words.length === 1 && /[\d_@]|\p{Ll}\p{Lu}/u.test(name) && /\p{L}{3}/u.test(name);
  return isHandle ||
    words.every((word, at) => !/^[\p{Ll}\d]/u.test(word) || (at > 0 && NAME_PARTICLE.test(word)))
    ? name
    : undefined;
}

/** The name in a sentence such as "Written by Ann Lee for her sister." */
export function authorInSentence(sentence: string): string | undefined {
  const name = CREDIT_IN_SENTENCE.exec(sentence)?.[1];
  return name && isPlainlyName(name) ? name : undefined;
}

interface SplitByline {
  title: string;
  author: string;
  /** A word for "author" leaves no doubt, as "by" does. */
  isLabelled: boolean;
}

/** The two halves of "Slack Water, by Ann Lee". */
export function splitByline(line: string): SplitByline | undefined {
  const labelled = CHINESE_TITLE_AND_BYLINE.exec(line);
  const [, title, byline] = labelled ?? TITLE_AND_BYLINE.exec(line) ?? [];
  const author = byline && authorOfByline(byline);
  return author && (labelled || isName(author))
    ? { title, author, isLabelled: labelled !== null }
    : undefined;
}

/** The name alone, of "Ann Lee (she/her)" or "Ann Lee, May 2021". */
export function withoutAdditions(credit: string): string {
  const name = credit.replace(LEGAL_NAME, '').replace(AFTER_NAME, '').trim();
  return name.replace(/(?<= .*\p{L}{3})\.$/u, '');
}

/** A name that shows itself as one by an initial, an honorific or a common given name. */
export function isPlainlyName(text: string): boolean {
  return isName(text) && (INITIALS_OR_HONORIFIC.test(text) || text.split(' ', 2).some(isGivenName));
}

export function isLoneBy(line: string): boolean {
  return LONE_BY.test(line);
}

/** Two to five words that read as a person's name, or as a list of such names, and not as a title. */
export function isName(text: string): boolean {
  return text.split(/,? (?:and|&) |, (?=.* (?:and|&) )/).every((name) => {
    const words = name.replace(NICKNAME, ' ').split(' ');
    return (
      words.length >= 2 &&
      words.length <= 5 &&
      !/,(?! (?:Jr|Sr|Ph|M\.?D|I+$))/.test(name) &&
      NAME_WORD.test(words[0]) &&
      !/\p{L}{3}\.$/u.test(name) &&
      words.every(
        (word) =>
          (NAME_WORD.test(word) || NAME_PARTICLE.test(word)) &&
          (!TITLE_WORD.test(word) || word === 'A.'),
      )
    );
  });
}
