import { type SourceBlock, USUAL_POINTS } from '../model/source/blocks';
import { MONOSPACE, sharedStyles, textOfRuns } from '../model/source/runs';

/** How most of the text is set. Formatting means something only where it departs from this. */
export interface BodyFormatting {
  monospace: boolean;
  indent: number;
  /** In points. */
  size: number;
}

export function surveyNorms(drafts: SourceBlock[]): BodyFormatting {
  const monospace = new Tally(false);
  const indent = new Tally(0);
  const size = new Tally(USUAL_POINTS);
  for (const draft of drafts) {
    if (draft.kind !== 'paragraph' || draft.role !== 'body' || draft.listItem) continue;
    const { length } = textOfRuns(draft.runs);
    monospace.add((sharedStyles(draft.runs) & MONOSPACE) !== 0, length);
    indent.add(draft.indent ?? 0, length);
    for (const run of draft.runs) {
      if (typeof run.atom === 'string') size.add(run.size ?? USUAL_POINTS, run.atom.length);
    }
  }
  return { monospace: monospace.leader, indent: indent.leader, size: size.leader };
}

class Tally<T> {
  private readonly weights = new Map<T, number>();
  private most = 0;

  constructor(public leader: T) {}

  add(value: T, weight: number): void {
    const total = (this.weights.get(value) ?? 0) + weight;
    this.weights.set(value, total);
    if (total <= this.most) return;
    this.most = total;
    this.leader = value;
  }
}
