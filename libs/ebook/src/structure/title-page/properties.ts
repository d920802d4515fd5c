import type { BookMetadata } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import { type NormalizedBlock, passagesIn } from '../paragraphs/passage';

/** What programs write when nobody has told them anything. */
const PLACEHOLDER =
  /^(untitled( document)?|(word )?document ?\d*|unknown|author|(microsoft office |windows )?user|admin(istrator)?|owner|python-docx|un-named|usuario|utilisateur|pc|hp|dell|lenovo|asus|acer|windows|home|\S+@\S+|samsung|toshiba|sony|your name|author name|microsoft account|(?:dell|hp|acer|asus|lenovo) user|(?:compte|cuenta|conta(?: da)?|account) microsoft|microsoft-konto|(?:microsoft office-)?(?:benutzer|anwender)|(?:usu[aá]rio|utilisateur|utente) d[eio] (?:windows|microsoft office)|utente|пользователь(?: windows| microsoft office)?|учетная запись майкрософт|(?:microsoft office |windows |微软)用户|apache poi|microsoft word - .*|.*\.(?:docx?|rtf|odt|txt))$/i;

const ENOUGH_TEXT = 500;
const SAMPLE_PARAGRAPHS = 400;
const CHARACTERS_PER_ENGLISH_SIGN = 300;

/** Word's properties often describe a template or a computer, so the text's own words come first. */
export function withProperties(
  named: Partial<BookMetadata>,
  properties: Partial<BookMetadata>,
  items: NormalizedBlock[],
  { submitted, warnings }: ReadContext,
): Partial<BookMetadata> {
  const metadata = { ...named };
  for (const field of ['title', 'author'] as const) {
    const value = properties[field] ?? '';
    if (metadata[field] || value === '' || PLACEHOLDER.test(value)) continue;
    metadata[field] = value;
    if (submitted[field]) continue;
    warnings.add(
      'METADATA_FROM_PROPERTIES',
      `The ${field} "${value}" comes from the file's properties, which are often wrong. If it is, give the ${field} when you submit the book.`,
    );
  }
  const { language } = properties;
  if (language && !contradicts(language, items)) metadata.language = language;
  return metadata;
}

/** The property follows the computer's settings, so one side of a mix-up is nearly always English. */
function contradicts(language: string, items: NormalizedBlock[]): boolean {
  const text = passagesIn(items.slice(0, SAMPLE_PARAGRAPHS))
    .map((passage) => passage.text)
    .join(' ');
  const english =
    (text.match(/\b(?:the|and|of) /gi)?.length ?? 0) > text.length / CHARACTERS_PER_ENGLISH_SIGN;
  return text.length >= ENOUGH_TEXT && english !== /^en\b/i.test(language);
}
