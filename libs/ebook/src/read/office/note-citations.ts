import type { Atom, Run } from '../../model/source/runs';

/**
 * Word cites a note a second time through a bookmark around the first mark, which may come
 * later in the file. So those citations are settled once everything has been read.
 */
export class NoteCitations {
  private readonly openBookmarks = new Map<string, string>();
  private readonly notesByBookmark = new Map<string, string>();
  private readonly repeats: { bookmark: string; runs: Run[] }[] = [];

  openBookmark(id: string, name: string): void {
    this.openBookmarks.set(id, name);
  }

  closeBookmark(id: string): void {
    this.openBookmarks.delete(id);
  }

  cite(note: string): Atom {
    for (const name of this.openBookmarks.values()) this.notesByBookmark.set(name, note);
    this.openBookmarks.clear();
    return { kind: 'noteReference', note };
  }

  /** The caller fills the list with the runs that show the number. */
  citeAgain(bookmark: string): Run[] {
    const runs: Run[] = [];
    this.repeats.push({ bookmark, runs });
    return runs;
  }

  settle(): void {
    for (const { bookmark, runs } of this.repeats) {
      const note = this.notesByBookmark.get(bookmark);
      if (note === undefined) continue;
      runs.forEach((run, index) => {
        run.atom = index === 0 ? { kind: 'noteReference', note } : '';
        run.link = undefined;
      });
    }
  }
}
