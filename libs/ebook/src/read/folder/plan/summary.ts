import { posix } from 'node:path';
import { readTomlFields, toFields } from '../../metadata-fields';
import type { Folder } from '../folder';
import type { Entry, Plan } from './plan';
import { readSettings } from './settings';

const LINE = /^([ \t]*)((?:[-*+]|\d+\.)[ \t]+)?(.*)$/;
const LINK = /^[*_]{0,2}\[(.{0,500})\]\(<?(.{0,500}?)>?(?: "[^"]*")?\)/;

/** An mdBook or a GitBook. */
export function planFromSummary(folder: Folder, summary: string): Plan {
  const base = posix.dirname(summary);
  const missing: string[] = [];
  const entries: Entry[] = [];
  const listed = new Set<string>();
  const indents: number[] = [];
  let inPart = 0;
  let isFirstLine = true;
  for (const line of folder
    .text(summary)
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .split('\n')) {
    const [, space = '', bullet, rest = ''] = LINE.exec(line.trimEnd()) ?? [];
    if (rest === '') continue;
    const heading = bullet ? undefined : /^#{1,6} +(.+)/.exec(rest)?.[1];
    const [, label, address] = LINK.exec(heading ?? rest) ?? [];
    const namesList = isFirstLine && heading !== undefined && address === undefined;
    isFirstLine = false;
    if (namesList || !(heading ?? bullet ?? address)) continue;

    const indent = space.replaceAll('\t', '    ').length;
    while (indents.length > 0 && (!bullet || indents[indents.length - 1] >= indent)) indents.pop();
    if (!bullet) inPart = 0;
    const entry: Entry = {
      title: plainWords(label ?? heading ?? rest),
      depth: inPart + indents.length,
    };
    if (bullet) indents.push(indent);
    if (heading) inPart = 1;
    if (address) {
      const path = folder.resolve(address, base) ?? folder.resolve(`${address}/README.md`, base);
      if (!path && !/^\w+:|^#/.test(address)) missing.push(address);
      if (path && listed.has(path)) continue;
      if (path) listed.add((entry.path = path));
    }
    entries.push(heading && !address ? { ...entry, opens: 'part' } : entry);
  }
  const toml = folder.resolve('book.toml', base, posix.dirname(base), '');
  const settings = toml
    ? toFields(readTomlFields(folder.text(toml))?.get('book'))
    : readSettings(folder, base);
  const kept = entries.filter(
    ({ path, depth }, index) => path ?? entries[index + 1]?.depth > depth,
  );
  return {
    entries: kept,
    source: 'list',
    base,
    tool: toml ? 'mdbook' : undefined,
    settings,
    missing,
  };
}

function plainWords(markdown: string): string {
  return markdown
    .replace(/<a [^<>]*>|<\/a>|\*\*|`/g, '')
    .replace(/\\(\W)/g, '$1')
    .trim();
}
