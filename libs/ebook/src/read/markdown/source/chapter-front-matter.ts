import { type Fields, readTomlFields, textsAt } from '../../metadata-fields';
import { readYamlBlock } from '../front-matter';

const BLOCK =
  /(?<=\n)---[ \t]*\n((?:[a-z][\w-]*:.*\n)(?:(?:[a-z][\w-]*:|[ \t]|- ).*\n){0,60})---[ \t]*(?:\n|$)/g;
const TOML_BLOCK = /(?<=\n)\+\+\+[ \t]*\n([\w-]+ *=.*\n(?:.*\n){0,60}?)\+\+\+[ \t]*(?:\n|$)/g;
/** A letter or a log entry between rules has keys too, but not these. */
const TELLING_KEY =
  /^(?:title|layout|weight|order|slug|permalink|tags|draft|status|pov|synopsis):/m;

export function hasChapterFrontMatter(body: string): boolean {
  return (
    body.search(TOML_BLOCK) >= 0 ||
    (body.includes('\n---') && [...body.matchAll(BLOCK)].some(([, yaml]) => TELLING_KEY.test(yaml)))
  );
}

/** Chapter files that were joined keep their front matter, of which only the title is for readers. */
export function withChapterTitles(text: string): string {
  const titled = (
    all: string,
    pattern: RegExp,
    read: (source: string) => Fields | undefined,
  ): string =>
    all.replace(pattern, (block, source: string, index: number) => {
      const fields = read(source);
      const after = index + block.length;
      return fields ? titleLine(textsAt(fields, 'title')[0], all.slice(after, after + 200)) : block;
    });
  const withoutYaml = titled(text, BLOCK, (yaml) =>
    TELLING_KEY.test(yaml) ? readYamlBlock(yaml) : undefined,
  );
  return titled(withoutYaml, TOML_BLOCK, readTomlFields);
}

/** The heading to put before a chapter's text, unless that has its own. */
export function titleLine(title: string | undefined, text: string): string {
  return title === undefined || /^\s*# /.test(text)
    ? '\n'
    : `\n# ${title.replace(/\s+/g, ' ')}\n\n`;
}
