import type { SectionKind, SectionRole } from '../../model/document';

export type PageRole = Exclude<SectionRole, 'subsection'>;

interface Semantics {
  /** The `epub:type`. */
  type?: string;
  /** The ARIA role. */
  role?: string;
  /** Its type in the guide of EPUB 2. Only a kind that has one is a landmark. */
  guide?: string;
}

const named = (name: string, guide?: string): Semantics => ({
  type: name,
  role: `doc-${name}`,
  guide,
});

const KINDS: Record<SectionKind, Semantics> = {
  copyright: { type: 'copyright-page', guide: 'copyright-page' },
  dedication: named('dedication', 'dedication'),
  epigraph: named('epigraph', 'epigraph'),
  contents: named('toc'),
  foreword: named('foreword', 'foreword'),
  preface: named('preface', 'preface'),
  introduction: named('introduction'),
  cast: { type: 'z3998:dramatis-personae' },
  prologue: named('prologue'),
  epilogue: named('epilogue'),
  afterword: named('afterword'),
  appendix: named('appendix'),
  glossary: named('glossary', 'glossary'),
  notes: named('endnotes', 'notes'),
  bibliography: named('bibliography', 'bibliography'),
  // The type "index" promises the markup of EPUB Indexes, which a typed index does not have.
  index: { role: 'doc-index' },
  acknowledgments: named('acknowledgments', 'acknowledgements'),
  aboutAuthor: { type: 'z3998:biographical-note' },
  alsoBy: { type: 'seriespage' },
  colophon: named('colophon', 'colophon'),
};

export function semanticsOf(role: PageRole, kind?: SectionKind): Semantics {
  if (kind) return KINDS[kind];
  return role === 'part' || role === 'chapter' ? named(role) : {};
}

/** The class comes first: a page that is split repeats it alone on its later pieces. */
export function sectionAttributes(
  pageRole: PageRole,
  kind?: SectionKind,
  headingId?: string,
): string {
  const { type, role } = semanticsOf(pageRole, kind);
  const kindClass = kind === 'copyright' ? 'copyright-page' : kind?.replace(/[A-Z]/, '-$&');
  return [
    `class="${pageRole}${kindClass ? ` ${kindClass.toLowerCase()}` : ''}"`,
    type && `epub:type="${type}"`,
    role && `role="${role}"`,
    role && headingId && `aria-labelledby="${headingId}"`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** These have a page to themselves, ahead of the contents, and need no heading. */
export function isPreliminary(kind?: SectionKind): boolean {
  return kind === 'copyright' || kind === 'dedication' || kind === 'epigraph';
}
