import { execFileSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { runTool } from '../support/run-tool';
import { convertFile } from './convert-file';
import { SHAPES } from './shapes';

interface Cost {
  milliseconds: number;
  megabytes: number;
}

const MEASURE = '--measure';
const MOST_GROWTH = 12;

/**
 * Prints the processor time and peak memory of a conversion at 1 and at 10 times the size, and
 * fails if the time grows faster than the size.
 */
runTool(async () => {
  const [first, name] = process.argv.slice(2);
  if (first === MEASURE) return console.log(JSON.stringify(await measure(name)));

  console.log('| Manuscript | 1×, ms | 10×, ms | Ratio | 1×, MB | 10×, MB |');
  console.log('| --- | ---: | ---: | ---: | ---: | ---: |');
  for (const shape of Object.keys(SHAPES).filter((one) => one.includes(first ?? ''))) {
    const [small, large] = [await measureApart(shape, 1), await measureApart(shape, 10)];
    const ratio = (large.milliseconds / small.milliseconds).toFixed(1);
    if (Number(ratio) > MOST_GROWTH) process.exitCode = 1;
    const cells = [
      shape,
      small.milliseconds,
      large.milliseconds,
      ratio,
      small.megabytes,
      large.megabytes,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
});

/** Peak memory belongs to a process, so each measurement has its own. */
async function measureApart(name: string, scale: number): Promise<Cost> {
  const input = await SHAPES[name](scale);
  const output = execFileSync(process.execPath, [__filename, MEASURE, name], { input });
  return JSON.parse(output.toString()) as Cost;
}

async function measure(name: string): Promise<Cost> {
  const bytes = await buffer(process.stdin);
  // Loading libraries and fonts is no part of the growth.
  await convertFile({ name, bytes: Buffer.from(await SHAPES[name](0.1)) });
  const before = process.cpuUsage();
  await convertFile({ name, bytes });
  const { user, system } = process.cpuUsage(before);
  return {
    milliseconds: Math.round((user + system) / 1000),
    megabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}
