import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runTool } from '../support/run-tool';
import { scoreBook } from './score';

const USAGE = 'Usage: npm run check:quotes -- FOLDER [--most 70] [--list]';

runTool(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { most: { type: 'string', default: '70' }, list: { type: 'boolean' } },
  });
  const [folder] = positionals;
  const most = Number(values.most);
  if (!folder || !Number.isInteger(most)) throw new Error(USAGE);
  const names = (await readdir(folder)).filter((name) => /\.x?html?$/.test(name)).sort();
  if (names.length === 0) throw new Error(`${folder} holds no HTML file.`);

  const total = { marks: 0, wrong: 0 };
  for (const name of names) {
    const { marks, wrong } = await scoreBook(await readFile(join(folder, name), 'utf8'));
    console.log(`${name}: ${wrong.length} of ${marks} marks wrong`);
    if (values.list) for (const place of wrong) console.log(`  ${place}`);
    total.marks += marks;
    total.wrong += wrong.length;
  }
  console.log(`In all: ${total.wrong} of ${total.marks} marks wrong`);
  if (total.wrong > most) throw new Error(`That is more than the ${most} allowed.`);
});
