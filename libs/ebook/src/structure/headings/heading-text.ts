import type { SectionRole } from '../../model/document';
import type { HeadingText } from './evidence';
import { matterOf, type Matter } from '../../support/language/labels/matter';
import { parseLabel, type Label } from '../../support/language/labels/parse-label';
import { collapseSpace } from '../../support/typography';

type PageRole = Exclude<SectionRole, 'subsection'>;

const ROLE_OF_MATTER: Record<Matter, PageRole> = {
  contents: 'frontmatter',
  front: 'frontmatter',
  story: 'chapter',
  back: 'backmatter',
};

/** Both parts are stretches of the text, with white space collapsed. */
export function splitHeading(heading: string): HeadingText {
  const text = collapseSpace(heading);
  const label = plainLabel(text);
  return label ? { label: label.text, title: label.title } : { title: text };
}

/** A prologue and an epilogue are chapters: reading must not start after the one. */
export function guessRole(heading: string): PageRole {
  const text = collapseSpace(heading);
  const matter = matterOf(text);
  if (matter) return ROLE_OF_MATTER[matter];
  return plainLabel(text)?.kind === 'part' ? 'part' : 'chapter';
}

/** With no series to vouch for it, "Apollo 13" or "I Remember" is only a title. */
function plainLabel(text: string): Label | undefined {
  const label = parseLabel(text);
  if (!label || label.doubtful || label.kind === 'word' || !text.startsWith(label.text))
    return undefined;
  const runsIntoTitle =
    label.title && text === `${label.text} ${label.title}` && !/[.:)、]$/.test(label.text);
  return label.kind === 'number' && runsIntoTitle ? undefined : label;
}
