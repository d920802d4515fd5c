import type { VNode } from 'preact';
import type { Correction } from '../service/types';
import { IconButton } from '../ui/icon';
import { outcomeOf } from './corrections';

interface Props {
  corrections: Correction[];
  onChange: (corrections: Correction[]) => void;
}

export function CorrectionList({ corrections, onChange }: Props): VNode {
  return (
    <ul class="corrections">
      {corrections.map((correction) => (
        <li>
          <span>
            <q dir="auto">{correction.at}</q> {outcomeOf(correction)}
          </span>
          <IconButton
            icon="undo"
            label={`Undo the correction at ${correction.at}`}
            onClick={() => onChange(corrections.filter((other) => other !== correction))}
          />
        </li>
      ))}
    </ul>
  );
}
