import { type Run, STYLE, textOfRuns, withAtom, withStyles } from '../../model/source/runs';

/** As typed for a fan fiction archive, `<i>so</i>`, or for a forum, `[i]so[/i]`. */
const TAG = /([<[]\/?(?:i|em|b|strong|u)[>\]])/i;
const END_TAG = /[<[]\/(?:i|em|b|strong|u)[>\]]/i;
/** A text with these is about HTML, and means its tags to be read. */
const PAGE_TAG = /<\/(?:html|head|body|div|span|table|ul|script)>/i;
const STYLES: Record<string, number> = {
  i: STYLE.emphasis,
  em: STYLE.emphasis,
  b: STYLE.strong,
  strong: STYLE.strong,
  u: STYLE.underline,
};

export function usesStyleTags(text: string): boolean {
  return (text.includes('</') || text.includes('[/')) && END_TAG.test(text) && !PAGE_TAG.test(text);
}

/** Turns the tags that open and close within a paragraph into styles. */
export function withStyleTags(runs: Run[]): Run[] {
  if (!END_TAG.test(textOfRuns(runs))) return runs;
  const pieces = runs.flatMap((run) =>
    typeof run.atom === 'string'
      ? run.atom.split(TAG).flatMap((atom) => (atom === '' ? [] : withAtom(run, atom)))
      : run,
  );
  const opened = new Map<string, number>();
  const paired = new Set<number>();
  pieces.forEach(({ atom }, at) => {
    if (typeof atom !== 'string' || !TAG.test(atom)) return;
    const name = atom.replace(/\W/g, '').toLowerCase();
    const start = opened.get(name);
    if (atom[1] !== '/') opened.set(name, at);
    else if (start !== undefined) {
      opened.delete(name);
      paired.add(start).add(at);
      for (let inside = start; inside < at; inside++)
        pieces[inside] = withStyles(pieces[inside], pieces[inside].styles | STYLES[name]);
    }
  });
  return pieces.filter((_, at) => !paired.has(at));
}
