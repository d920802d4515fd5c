import type { Inline, InlineStyle } from '../../../model/document';

/** The inside cannot hold its own mark, so a failed match stops at the next one. */
const MARKED =
  /(?<![\p{L}\p{N}_*/=])(?:_(?![\s_])([^_]{1,3000})(?<!\s)_(?!_)(?!\w*_\w)|\*\*(?![\s*])([^*]{1,3000})(?<!\s)\*\*(?![\p{L}*])|\*(?=[\p{L}"“‘'])([^*]{1,300})(?<!\s)\*(?![\p{L}\p{N}*]))|(?<=\p{L})_([.,;:!?])_/uy;
const TYPED_DASH =
  /--(?:(?<=[\p{L}.,;:!?'"’”)_]--)(?<!<!--)(?![->])|(?<=(?:^|["“‘])--)(?=\p{Lu}))/gu;
const STAGE_DIRECTION = /(\[[^[\]_]{1,2000}\])/;

/** Turns `_stress_`, `*stress*` and `**weight**` into styles, and `--` after a word into a dash. */
export function inlinesOf(text: string): Inline[] {
  const typeset = text.includes('--') ? text.replace(TYPED_DASH, '—') : text;
  if (!typeset.includes('_') && !typeset.includes('*')) return [typeset];
  const inlines: Inline[] = [];
  const marks = /[_*]/g;
  let plainFrom = 0;
  for (let mark = marks.exec(typeset); mark; mark = marks.exec(typeset)) {
    MARKED.lastIndex = mark.index;
    const match = MARKED.exec(typeset);
    if (!match) continue;
    if (match.index > plainFrom) inlines.push(typeset.slice(plainFrom, match.index));
    inlines.push(
      styled(match[2] ? 'strong' : 'emphasis', match[1] ?? match[2] ?? match[3] ?? match[4]),
    );
    plainFrom = marks.lastIndex = MARKED.lastIndex;
  }
  if (plainFrom < typeset.length) inlines.push(typeset.slice(plainFrom));
  return inlines;
}

/** One list of inlines for each line. Italics may run on from one line into the next. */
export function inlinesOfLines(lines: string[]): Inline[][] {
  const result: Inline[][] = [[]];
  for (const inline of inlinesOf(lines.join('\n'))) {
    const isStyled = typeof inline !== 'string' && inline.kind === 'styled';
    const text = (isStyled ? inline.content[0] : inline) as string;
    text.split('\n').forEach((piece, at) => {
      if (at > 0) result.push([]);
      if (piece) result[result.length - 1].push(isStyled ? styled(inline.style, piece) : piece);
    });
  }
  return result;
}

/** In a play, what stands in square brackets is set in italics. */
export function withStageDirections(inlines: Inline[]): Inline[] {
  return inlines.flatMap((inline) =>
    typeof inline === 'string'
      ? inline
          .split(STAGE_DIRECTION)
          .flatMap((piece, at) => (at % 2 ? [styled('emphasis', piece)] : piece || []))
      : [inline],
  );
}

function styled(style: InlineStyle, text: string): Inline {
  return { kind: 'styled', style, content: [text] };
}
