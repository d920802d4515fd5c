import pino from 'pino';
import { errorField } from '../errors/describe-error';
import type { Settings } from '../settings/settings';
import type { Log } from './log';

/** JSON lines for machines, and the same facts as plain lines on a terminal. */
export function createLog({ logLevel, logFormat }: Settings): Log {
  const asText = logFormat === 'text' || (logFormat === 'auto' && process.stdout.isTTY);
  const output = pino.destination({ dest: 1, sync: true });
  // A log on a full disk must not take the service down with it.
  output.on('error', () => undefined);
  return pino(
    {
      level: logLevel,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: errorFacts },
    },
    asText ? { write: (line) => void output.write(toTextLine(line)) } : output,
  );
}

/** An SDK error also carries its request, with signed headers and the book in it. */
function errorFacts(error: unknown): Record<string, unknown> {
  return {
    name: errorField(error, 'name'),
    code: errorField(error, 'code'),
    message: errorField(error, 'message'),
    stack: (error as Error | undefined)?.stack,
  };
}

function toTextLine(json: string): string {
  const { time, level, msg, ...fields } = JSON.parse(json) as Record<string, string>;
  const details = Object.entries(fields).map(([name, value]) => {
    const shown = /^[\w./:-]+$/.test(value) ? value : JSON.stringify(value);
    return ` ${name}=${shown}`;
  });
  return `${time.slice(11, 23)} ${level.toUpperCase().padEnd(5)} ${msg}${details.join('')}\n`;
}
