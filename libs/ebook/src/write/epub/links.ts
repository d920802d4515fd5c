import type { BookDocument } from '../../model/document';
import { allSections, forEachInline } from '../../model/walk';
import { escapeAttribute } from '../../support/xml/escape';

/**
 * Stands for a file's name until the pages are split. Escaped text never holds NUL, and no name
 * is longer than this, so a page can only shrink when its links are resolved.
 */
const PENDING_FILE = '\0'.repeat(28);
const PENDING_HREF = new RegExp(`${PENDING_FILE}#([\\w-]+)`, 'g');
const ELEMENT_ID = / id="(?<=<\w+ id=")([^"]+)"/g;

/** Makes the ids for anchors, and finds the file that each id ends up in. */
export class Links {
  private readonly ids = new Map<string, string>();
  private readonly placed = new Set<string>();
  private readonly files = new Map<string, string>();
  private names?: Set<string>;

  private readonly pageLabels: Map<string, string>;

  constructor(private readonly document: BookDocument) {
    this.pageLabels = new Map(document.printedPages?.map(({ anchor, label }) => [anchor, label]));
  }

  /** The markup of an anchor; nothing for a name that has its place already. */
  place(name: string): string {
    if (this.placed.has(name)) return '';
    this.placed.add(name);
    const page = this.pageLabels.get(name);
    const pageBreak = page
      ? ` epub:type="pagebreak" role="doc-pagebreak" aria-label="${escapeAttribute(page)}"`
      : '';
    return `<span id="${this.idOf(name)}"${pageBreak}></span>`;
  }

  hrefToAnchor(name: string): string | undefined {
    this.names ??= anchorNames(this.document);
    return this.names.has(name) ? pendingHref(this.idOf(name)) : undefined;
  }

  /** Relies on `id` being an element's first attribute. */
  recordIds(file: string, markup: string): void {
    for (const [, id] of markup.matchAll(ELEMENT_ID)) this.files.set(id, file);
  }

  /** Completes the links in markup that belongs to `file`. Every id must be recorded by now. */
  resolve(markup: string, file?: string): string {
    return markup.replace(PENDING_HREF, (_, id: string) => {
      const target = this.files.get(id);
      return target === file ? `#${id}` : `${target}#${id}`;
    });
  }

  private idOf(name: string): string {
    const id = this.ids.get(name) ?? `anchor-${this.ids.size + 1}`;
    this.ids.set(name, id);
    return id;
  }
}

export function pendingHref(id: string): string {
  return `${PENDING_FILE}#${id}`;
}

export function hasPendingLinks(markup: string): boolean {
  return markup.includes('\0');
}

function anchorNames(document: BookDocument): Set<string> {
  const names = new Set(
    [...allSections(document.sections)].flatMap(({ anchors }) => anchors ?? []),
  );
  forEachInline(document, (inline) => {
    if (typeof inline !== 'string' && inline.kind === 'anchor') names.add(inline.name);
  });
  return names;
}
