import { isUtf8 } from 'node:buffer';
import { textOf } from '../support/xml/xml-element';
import { type CssJudge, repairCss } from './css';
import type { Publication } from './open-publication';
import type { Page } from './pages';
import { isRemote, resolveHref } from './paths';
import type { Resources } from './resources';
import { decodeFile, elementsOf, localName } from './xml-file';

/** Repairs a book's CSS, in its files and in its pages. */
export class Stylesheets {
  /** Most style attributes repeat an earlier one. */
  private readonly soundStyles = new Set<string>();

  constructor(
    private readonly resources: Resources,
    private readonly book: Publication,
  ) {}

  repairFiles(): void {
    const { files } = this.book;
    for (const path of files.paths.filter((name) => /\.css$/i.test(name))) {
      const bytes = files.read(path);
      const source = decodeFile(bytes);
      const css = repairCss(source, this.judgeFor(path));
      if (css !== undefined || !isUtf8(bytes)) files.write(path, css ?? source);
    }
  }

  repairPage(page: Page): void {
    const judge = this.judgeFor(page.path);
    for (const element of elementsOf(page.root)) {
      const sheet = localName(element) === 'style' ? repairCss(textOf(element), judge) : undefined;
      if (sheet !== undefined) element.children = [sheet];
      const own = this.repairAttribute(element.attributes.style, judge);
      if (own !== undefined) element.attributes.style = own.trim() || undefined;
      page.changed ||= (sheet ?? own) !== undefined;
    }
  }

  private repairAttribute(style: string | undefined, judge: CssJudge): string | undefined {
    if (!style || this.soundStyles.has(style)) return undefined;
    const repaired = repairCss(style, judge, 'declarationList');
    if (repaired === undefined && !style.includes('url(')) this.soundStyles.add(style);
    return repaired;
  }

  private judgeFor(from: string): CssJudge {
    const { opf, warnings } = this.book;
    return {
      isEpub3: opf.isEpub3,
      keeps: (href, isFont) => {
        if (isRemote(href)) return this.resources.allowsRemote(from, href, isFont);
        // Sony's and Kobo's readers had schemes of their own for their fonts.
        const path = /^(?:res|file):/i.test(href) ? href : resolveHref(from, href)?.path;
        return path === undefined || this.resources.exists(from, path);
      },
      removed: (what) => warnings.add('EPUB_MARKUP', `The CSS in "${from}" lost ${what}.`),
      remains: (what) => warnings.add('EPUB_FAULT_REMAINS', `The CSS in "${from}" ${what}.`),
    };
  }
}
