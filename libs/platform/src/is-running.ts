import { errorField } from './errors/describe-error';

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorField(error, 'code') !== 'ESRCH';
  }
}
