import { COMMON_WORDS, LANGUAGE_BY_SCRIPT } from './common-words';

const DEFAULT_LANGUAGE = 'en';
const WINDOWS = 8;
const WINDOW_LENGTH = 300;
const LONGEST_HEADER = 20_000;
const LONGEST_LICENCE = 30_000;

/** One of these characters says as much as a few letters. */
const DENSE_SCRIPTS = new Set(['Han', 'Hiragana', 'Katakana', 'Hangul']);
const SIMPLIFIED = /[这个们来说为国时会过对没么见还长门问开东与无书风马爱学话头点发经间样边万气]/g;
const TRADITIONAL = /[這個們來說為國時會過對沒麼見還長門問開東與無書風馬愛學話頭點發經間樣邊萬氣]/g;

const SCRIPTS = [...Object.keys(COMMON_WORDS), ...Object.keys(LANGUAGE_BY_SCRIPT)];

/** A BCP 47 tag, from the script and the common words of a sample. English when nothing tells. */
export function detectLanguage(text: string): string {
  const sample = sampleOf(withoutLicence(text));
  const script = mainScript(sample);
  if (script === undefined) return DEFAULT_LANGUAGE;
  if (script === 'Han') return languageOfHan(sample);
  return LANGUAGE_BY_SCRIPT[script] ?? languageOfWords(sample, COMMON_WORDS[script]);
}

/** Project Gutenberg's English licence can outweigh a short book in another language. */
function withoutLicence(text: string): string {
  const start = /\*\*\* ?START OF TH.*/i.exec(text.slice(0, LONGEST_HEADER));
  const tail = text.slice(-LONGEST_LICENCE);
  const end = tail.search(/\*\*\* ?END OF TH|End of (?:the )?Project Gutenberg/i);
  return text.slice(
    start ? start.index + start[0].length : 0,
    end < 0 ? undefined : end - tail.length,
  );
}

function sampleOf(text: string): string {
  if (text.length <= WINDOWS * WINDOW_LENGTH) return text;
  return Array.from({ length: WINDOWS }, (_, window) => {
    const start = Math.floor(((window + 0.5) * (text.length - WINDOW_LENGTH)) / WINDOWS);
    return text.slice(start, start + WINDOW_LENGTH);
  }).join(' ');
}

function mainScript(sample: string): string | undefined {
  let main: string | undefined;
  let mostWeight = 0;
  for (const script of SCRIPTS) {
    const letters = countScript(sample, script);
    if (letters > sample.length / 2) return script;
    const weight = DENSE_SCRIPTS.has(script) ? letters * 3 : letters;
    if (weight > mostWeight) [main, mostWeight] = [script, weight];
  }
  return main;
}

function countScript(sample: string, script: string): number {
  return sample.length - sample.replace(new RegExp(`\\p{Script=${script}}+`, 'gu'), '').length;
}

function languageOfHan(sample: string): string {
  const kana = countScript(sample, 'Hiragana') + countScript(sample, 'Katakana');
  if (kana > countScript(sample, 'Han') / 10) return 'ja';
  const lead = (sample.match(SIMPLIFIED)?.length ?? 0) - (sample.match(TRADITIONAL)?.length ?? 0);
  if (lead === 0) return 'zh';
  return lead > 0 ? 'zh-Hans' : 'zh-Hant';
}

function languageOfWords(sample: string, candidates: Record<string, string>): string {
  const counts = new Map<string, number>();
  for (const word of sample.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  let [best] = Object.keys(candidates);
  let bestScore = scoreOf(counts, candidates[best]);
  for (const [language, words] of Object.entries(candidates)) {
    const score = scoreOf(counts, words);
    // One stray word, such as "van" in a name, is too little to leave the default for.
    if (score > Math.max(bestScore, 1)) [best, bestScore] = [language, score];
  }
  return best;
}

/** Many different common words count for more than one that repeats. */
function scoreOf(counts: Map<string, number>, words: string): number {
  let score = 0;
  for (const word of words.split(' ')) score += Math.sqrt(counts.get(word) ?? 0);
  return score;
}
