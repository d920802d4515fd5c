import type { ConversionLimits, RefusalCode } from '@app/ebook';
import type { TASKS } from './tasks';

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Task {
  name: TaskName;
  input: unknown;
  limits: ConversionLimits;
}

/** An error loses its class between processes, so it travels as data. */
export type Outcome =
  | { result: unknown }
  | { refusal: RefusalCode; message: string }
  | { error: { message: string; stack?: string } };

/** `grownMb` is what the process holds beyond an idle one with its code loaded. */
export type ChildMessage = 'ready' | 'started' | (Outcome & { grownMb: number });

/** What the watchdog writes to standard error before it kills its process, as V8 does. */
export const OUT_OF_MEMORY = 'out of memory';
