import { normalizeIsbn } from '../../model/isbn';
import { type BookMetadata, bylineOf, type Contributor } from '../../model/metadata';
import { escapeText } from '../../support/xml/escape';

/** The Library of Congress's relator codes. */
export const MARC_ROLES: Record<Contributor['role'], string> = {
  author: 'aut',
  editor: 'edt',
  translator: 'trl',
  illustrator: 'ill',
  introduction: 'aui',
  cover: 'cov',
};

export function descriptiveMetadata(metadata: BookMetadata, hasPrintedPages: boolean): string[] {
  const { title, subtitle, series, seriesNumber, subject, keywords = [] } = metadata;
  const isbn = metadata.isbn && normalizeIsbn(metadata.isbn);
  const source = `The printed edition of ${title} whose page numbers the manuscript gives`;
  return [
    dublinCore('identifier', isbn && `urn:isbn:${isbn}`),
    refined('title', 'title', title, { 'title-type': 'main' }),
    refined('title', 'subtitle', subtitle, { 'title-type': 'subtitle' }),
    people(metadata).flatMap(person),
    (['language', 'description', 'publisher', 'rights'] as const).flatMap((field) =>
      dublinCore(field, metadata[field]),
    ),
    [...new Set([subject, ...keywords])].flatMap((each) => dublinCore('subject', each)),
    series ? collection(series, seriesNumber) : [],
    hasPrintedPages ? refined('source', 'pagination', source, { 'source-of': 'pagination' }) : [],
  ].flat();
}

/** Reading apps show the creators as the byline, so the authors stand for it only if it names them. */
function people({
  author,
  contributors = [],
}: BookMetadata): (Contributor & { creator: boolean })[] {
  const authors = contributors.filter(({ role }) => role === 'author');
  const areByline =
    authors.length > 0 && (bylineOf(authors) === author || namesOnly(author, authors));
  const creators = areByline ? authors : [{ name: author, role: 'author' as const }];
  const others = contributors.filter(
    ({ name, role }) => role !== 'author' || (!areByline && name !== author),
  );
  return [
    ...creators.map((each) => ({ ...each, creator: true })),
    ...others.map((each) => ({ ...each, creator: false })),
  ];
}

/** Whether the byline is these names, with at most a short word such as "and" between them. */
function namesOnly(byline: string, authors: Contributor[]): boolean {
  const rest = authors.reduce((text, { name }) => text.replace(name, ' '), byline);
  return authors.every(({ name }) => byline.includes(name)) && !/\p{Lu}|\p{L}{5}/u.test(rest);
}

function person({ name, role, creator }: Contributor & { creator: boolean }, at: number): string[] {
  const id = at === 0 ? 'author' : `contributor-${at}`;
  return [
    ...dublinCore(creator ? 'creator' : 'contributor', name, id),
    `<meta refines="#${id}" property="role" scheme="marc:relators">${MARC_ROLES[role]}</meta>`,
  ];
}

function collection(series: string, position?: number): string[] {
  return [
    `<meta id="series" property="belongs-to-collection">${escapeText(series)}</meta>`,
    refinement('series', 'collection-type', 'series'),
    ...(position === undefined ? [] : [refinement('series', 'group-position', String(position))]),
  ];
}

function refined(
  name: string,
  id: string,
  value: string | undefined,
  properties: Record<string, string>,
): string[] {
  if (!value) return [];
  const refinements = Object.entries(properties).map(([key, text]) => refinement(id, key, text));
  return [...dublinCore(name, value, id), ...refinements];
}

function dublinCore(name: string, value?: string, id?: string): string[] {
  return value ? [`<dc:${name}${id ? ` id="${id}"` : ''}>${escapeText(value)}</dc:${name}>`] : [];
}

function refinement(id: string, property: string, value: string): string {
  return `<meta refines="#${id}" property="${property}">${value}</meta>`;
}
