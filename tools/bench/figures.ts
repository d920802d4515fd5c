export interface Figure {
  measure: string;
  ours: string;
  peer?: string;
  ratio?: string;
  target?: [wording: string, met: boolean];
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const time = (ms: number): string =>
  ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
export const megabytes = (mb: number): string => `${Math.round(mb)} MB`;
export const perSecond = (rate: number): string => `${Math.round(rate).toLocaleString('en')}/s`;

export const HEADER = '| Measure | Ours | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |';

export function row({ measure, ours, peer = '', ratio = '', target }: Figure): string {
  const verdict = target ? `${target[0]}: ${target[1] ? 'met' : '**missed**'}` : '';
  return `| ${[measure, ours, peer, ratio, verdict].join(' | ')} |`;
}
