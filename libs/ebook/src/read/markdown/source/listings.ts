import type { Warnings } from '../../../model/warnings';
import { type Fence, fenceText } from './fences';
import type { Formulas } from './formulas';

const CHUNK = /^\{([a-zA-Z]\w*)((?:[ ,].*)?)\}$/;
const LEANPUB_MARK = /^[ \t#/<!*;-]*(?:leanpub|markua)-(?:start|end)-(?:insert|delete).*\n/gm;
const OPTION_LINE = /^[ \t]*#\|.*\n/gm;

/** A fenced block as readers should see it, where its info string is an instruction to some tool. */
export function asShown(
  fence: Fence,
  formulas: Formulas,
  warnings: Warnings,
  isMdBook: boolean,
): string {
  const { info, body, prefix } = fence;
  if (info === 'math' || info === '$') return prefix + formulas.add(body, true);
  if (info.startsWith('{=')) return info === '{=html}' ? body : '';
  if (isMdBook && /^rust\b/.test(info)) {
    return fenceText({ ...fence, body: body.replace(/^[ \t]*#(?: .*)?\n/gm, '') });
  }
  if (/^(?:dataview(?:js)?|query|tasks)$/.test(info)) {
    warnings.add('CODE_NOT_RUN', "Obsidian's queries were left out, since a book cannot run them.");
    return '';
  }
  const chunk = CHUNK.exec(info);
  if (chunk) return readChunk(fence, chunk[1], chunk[2], warnings);
  return fenceText({ ...fence, body: body.replace(LEANPUB_MARK, '') });
}

/** A chunk of R Markdown or Quarto. Nothing is run, but many only name a picture. */
function readChunk(fence: Fence, engine: string, header: string, warnings: Warnings): string {
  const options = `${header}\n${fence.body.match(OPTION_LINE)?.join('') ?? ''}`;
  const isOff = (name: string): boolean =>
    new RegExp(`\\b${name} ?[=:] ?(?:F\\b|FALSE|false)`).test(options);
  const code = fence.body.replace(OPTION_LINE, '');
  if (isOff('include')) return '';
  if (/^(?:block2?|asis|theorem|lemma|definition|example|exercise|proof|remark)$/.test(engine)) {
    return `\n<aside>\n\n${code}\n</aside>\n`;
  }
  const pictures = code.includes('include_graphics(')
    ? [...code.matchAll(/["']([^"'\n]{1,300}\.(?:png|jpe?g|gif|svg|webp))["']/gi)]
    : [];
  if (pictures.length === 0 && !isOff('eval')) {
    warnings.add(
      'CODE_NOT_RUN',
      'Code chunks were not run, so their results and plots are missing. Put those in as text and pictures.',
    );
  }
  const label = /^[ ,]+([\w-]+)(?:,|$)/.exec(header) ?? /\blabel: *([\w-]+)/.exec(options);
  const caption = /\bfig[.-]cap ?[=:] ?(?:[|>]-?\n#\| *)?(?:"([^"]*)"|'([^']*)'|(.*))/.exec(
    options,
  );
  const words = (caption?.slice(1).find(Boolean) ?? '').replace(/\n#\||[[\]]/g, '');
  // knitr saves a plot under its chunk's label. If the folder lacks it, its caption stands in.
  const plot = label && words !== '' && !isOff('eval') ? [`${label[1]}-1.png`] : [];
  const figures = (pictures.length > 0 ? pictures.map(([, path]) => path) : plot)
    .map((path) => `\n![${words}](<${path}>)${label ? `{#${label[1]}}` : ''}\n`)
    .join('');
  const hidden = isOff('echo') || pictures.length > 0 || code.trim() === '';
  return hidden ? figures : `${fenceText({ ...fence, info: engine, body: code })}\n${figures}`;
}
