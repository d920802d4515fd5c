import { cpus, totalmem } from 'node:os';
import { runTool } from '../support/run-tool';
import { catalog } from './catalog';
import { covers } from './covers';
import { earlier } from './earlier';
import { type Figure, HEADER, row } from './figures';
import { Manuscripts } from './manuscripts';
import { memory } from './memory';
import { print } from './print';
import { command, growth, novels } from './publishing';

const PARTS: Record<string, (manuscripts: Manuscripts) => AsyncIterable<Figure>> = {
  novels,
  command,
  growth,
  memory,
  catalog,
  print,
  covers,
  earlier,
};

runTool(async () => {
  const [corpus, ...chosen] = process.argv.slice(2);
  if (!corpus || chosen.some((name) => !(name in PARTS))) {
    throw new Error(`Usage: npm run bench -- CORPUS_FOLDER [${Object.keys(PARTS).join('] [')}]`);
  }
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus().length} × ${cpus()[0].model}, ${gigabytes} GB, Node ${process.version}\n`);
  console.log(HEADER);
  for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) {
    for await (const figure of PARTS[name](new Manuscripts(corpus))) console.log(row(figure));
  }
});
