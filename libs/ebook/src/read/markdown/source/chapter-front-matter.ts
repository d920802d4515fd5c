import { textsAt } from '../../metadata-fields';
import { readYamlBlock } from '../front-matter';

const BLOCK =
  /(?<=\n)---[ \t]*\n((?:[a-z][\w-]*:.*\n)(?:(?:[a-z][\w-]*:|[ \t]|- ).*\n){0,60})---[ \t]*(?:\n|$)/g;
/** A letter or a log entry between rules has keys too, but not these. */
const TELLING_KEY =
  /^(?:title|layout|weight|order|slug|permalink|tags|draft|status|pov|synopsis):/m;

export function hasChapterFrontMatter(body: string): boolean {
  return (
    body.includes('\n---') && [...body.matchAll(BLOCK)].some(([, yaml]) => TELLING_KEY.test(yaml))
  );
}

/** Chapter files that were joined keep their front matter, of which only the title is for readers. */
export function withChapterTitles(text: string): string {
  return text.replace(BLOCK, (block, yaml: string, index: number) => {
    const fields = TELLING_KEY.test(yaml) ? readYamlBlock(yaml) : undefined;
    if (!fields) return block;
    const after = index + block.length;
    return titleLine(textsAt(fields, 'title')[0], text.slice(after, after + 200));
  });
}

/** The heading to put before a chapter's text, unless that has its own. */
export function titleLine(title: string | undefined, text: string): string {
  return title === undefined || /^\s*# /.test(text)
    ? '\n'
    : `\n# ${title.replace(/\s+/g, ' ')}\n\n`;
}
