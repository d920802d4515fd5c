import type { BookMetadata } from '../../model/document';
import type { ConversionLimits } from '../../model/limits';
import type { Warnings } from '../../model/warnings';
import { isRightToLeft } from '../../support/language/direction';
import { singleLine } from '../../support/xml/escape';
import type { Theme } from '../../themes/theme';
import type { DrawImage } from './content/pictures';
import { textLanguage } from './content/text';
import type { Fonts } from './fonts/fonts';
import type { MissingCharacters } from './fonts/missing-characters';
import type { Paper, Trim } from './kdp';
import { hasCapitals, scriptOf } from './scripts';
import type { Template, Typeset, Typesetter } from './typesetter';

/** What the interior and the cover of one paperback share. */
export interface PrintJob {
  metadata: BookMetadata;
  theme: Theme;
  trim: Trim;
  paper: Paper;
  fonts: Fonts;
  typesetter: Typesetter;
  characters: MissingCharacters;
  drawImage: DrawImage;
  limits: ConversionLimits;
  warnings: Warnings;
}

/** Runs a template on its own data and on what templates/type.typ reads. */
export function typeset(job: PrintJob, template: Template, data: object): Typeset {
  const { title, author, language } = job.metadata;
  const shared = {
    title: singleLine(title),
    author: singleLine(author),
    language: textLanguage(language),
    rightToLeft: isRightToLeft(language),
    cased: hasCapitals(language),
    script: scriptOf(language),
    theme: job.theme,
    fonts: job.fonts.families,
  };
  return job.typesetter.typeset(template, job.characters.printable({ ...shared, ...data }));
}
