import { type Atom, type Run, STYLE } from '../model/source/runs';

/**
 * Aozora Bunko's notation, which Japanese web novels share: `｜base《reading》`, or a reading in
 * kana straight after kanji. `《《words》》` asks for emphasis dots, and `｜《` for the bracket itself.
 */
const NOTATION =
  /[｜|]([^｜|《》\n]{1,50})《([^《》\n]{1,100})》|《《([^《》\n]{1,200})》》|[｜|](《)|([\p{Script=Han}々〆ヶ]{1,20})《([\p{Script=Hiragana}\p{Script=Katakana}ー・ \u3000]{1,50})》/gu;
const DOTS = /^[・﹅﹆•●]+$/;

export function withRuby(runs: Run[]): Run[] {
  if (!runs.some(mayHoldRuby)) return runs;
  return runs.flatMap((run) => (mayHoldRuby(run) ? splitAtRuby(run, run.atom as string) : [run]));
}

function mayHoldRuby({ atom, styles }: Run): boolean {
  return typeof atom === 'string' && atom.includes('《') && !(styles & STYLE.code);
}

function splitAtRuby(run: Run, text: string): Run[] {
  const parts: Run[] = [];
  const add = (atom: Atom, style = 0): void => {
    if (atom !== '') parts.push({ ...run, atom, styles: run.styles | style });
  };
  // In Chinese these brackets hold a title, and a bar before one is only a bar.
  const japanese = /[\u3040-\u30ff]/.test(text);
  let end = 0;
  for (const match of text.matchAll(NOTATION)) {
    const [whole, marked, reading, stressed, bracket, kanji, kana] = match;
    if (!japanese && !(marked && /^[\p{Script=Latin}\p{Script=Bopomofo} ]+$/u.test(reading)))
      continue;
    add(text.slice(end, match.index));
    end = match.index + whole.length;
    if (bracket) add(bracket);
    else if (stressed || DOTS.test(reading)) add(stressed ?? marked, STYLE.emphasis);
    else add({ kind: 'ruby', base: marked ?? kanji, annotation: reading ?? kana });
  }
  add(text.slice(end));
  return parts;
}
