import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ContentsEntry } from '../epub/contents';
import type { Target } from '../epub/paths';

const DEEPEST_INDENT = 3;

interface Props {
  entries: ContentsEntry[];
  current: ContentsEntry | undefined;
  onChoose: (target: Target) => void;
}

export function ContentsPanel({ entries, current, onChoose }: Props): VNode {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const entry = panel.current?.querySelector<HTMLElement>(current ? '[aria-current]' : 'button');
    entry?.scrollIntoView({ block: 'center' });
    entry?.focus();
  }, []);

  return (
    <nav class="contents" aria-labelledby="contents-title" ref={panel}>
      <h2 id="contents-title" class="eyebrow">
        Contents
      </h2>
      {entries.length === 0 && <p class="hint">This book has no table of contents.</p>}
      <ol>
        {entries.map((entry) => (
          <li class={`depth-${Math.min(entry.depth, DEEPEST_INDENT)}`} dir="auto">
            <button
              aria-current={entry === current ? 'location' : undefined}
              disabled={!entry.target}
              onClick={() => onChoose(entry.target!)}
            >
              {entry.label}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
