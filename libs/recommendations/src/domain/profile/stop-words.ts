import * as stopword from 'stopword';
import { fold } from '../words';

/** The library's English list is short. These fill every narrative, whatever it is about. */
const NARRATIVE_ENGLISH = `
  above across added again against ago ah almost alone along already although always among answer
  answered anyone anything appeared aren around ask asked away back became become becomes began
  behind believe beside best better beyond bring brought call called cannot certain certainly chapter
  comes coming continued couldn course cried day days dear didn does doesn doing don done down during
  either else enough even ever every everyone everything exclaimed eyes face far feel felt few find
  finds first found full further gave gets getting give given goes going gone good great hadn half
  hand hands hardly hasn hath haven having head hear heard held hers herself however indeed isn its
  itself just keep kept knew know known knows last least leave left less let little long look looked
  looking looks made makes making matter may mean merely mine miss moment mrs myself near nearly
  neither next nor not nothing off often once one ones others ought ourselves own part passed perhaps
  place put quite rather really remarked replied returned right round sat saw say saying says see
  seem seemed seems seen set several shall she shouldn side sir someone something sometimes soon sort
  speak spoke stood suddenly suppose sure taken takes taking tell thee themselves therefore thing
  things think thou though thought three thus thy till time together told took toward towards turn
  turned two until unto upon use used voice want wanted wants wasn went weren whatever when whether
  whole whom whose why will wish within without won word words wouldn yes yet yours yourself`;

const FILLER = new Set(NARRATIVE_ENGLISH.trim().split(/\s+/));
const NONE: ReadonlySet<string> = new Set();
const byLanguage = new Map<string, ReadonlySet<string>>();

/** Folded words of grammar, which say nothing of a book's subject. */
export function stopWordsOf(language: string): ReadonlySet<string> {
  const known = byLanguage.get(language);
  if (known) return known;
  const listed = libraryList(language);
  if (!listed) return NONE;
  const words = new Set(listed.map(fold));
  byLanguage.set(language, words);
  return words;
}

/** Words that tell something in a summary, but crowd out the subject of a whole book. */
export function fillerWordsOf(language: string): ReadonlySet<string> {
  return language === 'en' ? FILLER : NONE;
}

/** The library names its lists by three-letter codes, which `Intl` shortens to ours. */
function libraryList(language: string): string[] | undefined {
  const lists: [string, unknown][] = Object.entries(stopword);
  const found = lists.find(
    ([code]) => code.length === 3 && new Intl.Locale(code).language === language,
  );
  return found?.[1] as string[] | undefined;
}
