import type { Warnings } from '../../../model/warnings';
import { decodeText } from '../../../support/encoding/decode-text';
import type { Surroundings } from '../../surroundings';
import { splitFrontMatter } from '../front-matter';

/** As mdBook, Quarto, R Markdown, GitBook, Leanpub and Obsidian write it. */
const INCLUDE =
  /(?<![\\`])\{\{ ?#(?:include|rustdoc_include|playground) +(?<mdBook>[^\s{}]{1,300})[^{}\n]{0,100}\}\}|^\{\{< include +(?<quarto>[^\s<>]{1,300}) >\}\}|^```\{r[^{}\n]{0,100}\bchild ?= ?["'](?<child>[^"'\n]{1,300})["'][^{}\n]{0,100}\}\n```|^\{% include "(?<gitBook>[^"\n]{1,300})" %\}|^<<(?:\[[^\]\n]{0,300}\])?\((?<listing>[^()\n]{1,300})\)|^!\[[^\]\n]{0,300}\]\((?<resource>[^():\n]{1,300}\.(?:c|cpp|cs|css|go|java|js|json|kt|php|py|rb|rs|scala|sh|sql|swift|ts|txt|xml|ya?ml))\)|^!\[\[(?<note>[^\].#|\n]{1,300})(?:\.md)?\]\]/gm;
const DEEPEST = 4;

/** Puts in the text of the files that a manuscript includes, and reports those that are not there. */
export function withIncludedFiles(
  source: string,
  surroundings: Surroundings | undefined,
  warnings: Warnings,
  depth = 0,
): string {
  return source.replace(INCLUDE, (whole: string, ...rest: unknown[]) => {
    const { mdBook, quarto, child, gitBook, listing, resource, note } = rest.at(-1) as Record<
      string,
      string | undefined
    >;
    const [path, ...part] = mdBook?.split(':') ?? [];
    const address = path ?? quarto ?? child ?? gitBook ?? listing ?? resource ?? `${note}.md`;
    const file = depth < DEEPEST ? surroundings?.find(address) : undefined;
    if (!file) {
      warnings.add('FILE_MISSING', `"${address}" is to be included, but is not in the manuscript.`);
      return surroundings || resource || note ? '' : whole;
    }
    const text = excerpt(decodeText(file.read()).text, part);
    if (listing ?? resource)
      return `\`\`\`\`\`${/\w*$/.exec(address.slice(-9))?.[0]}\n${text}\n\`\`\`\`\``;
    if (!/\.(?:[qr]?md|markdown)$/i.test(address)) return text;
    return withIncludedFiles(splitFrontMatter(text).body, file.surroundings(), warnings, depth + 1);
  });
}

/** mdBook names part of a file by its lines, `:2:10`, or by an anchor in its comments. */
function excerpt(text: string, [from, to]: string[]): string {
  let lines = text.trimEnd().split('\n');
  const anchorOf = (line: string): string | undefined =>
    /ANCHOR(?:_END)?: *[\w-]+/.exec(line)?.[0].replace(/ /g, '');
  if (from !== undefined && /^\d*$/.test(from)) {
    lines = lines.slice(Math.max(Number(from) - 1, 0), Number(to ?? from) || undefined);
  } else if (from !== undefined) {
    const [start, end] = [`ANCHOR:${from}`, `ANCHOR_END:${from}`].map((mark) =>
      lines.findIndex((line) => anchorOf(line) === mark),
    );
    lines = lines.slice(start + 1, end < 0 ? undefined : end);
  }
  return lines.filter((line) => !anchorOf(line)).join('\n');
}
