import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = join(__dirname, '..');
const MANUAL = join(SOURCE, '../../../docs/manuscripts.md');

function matches(text: string, pattern: RegExp) {
  return new Set([...text.matchAll(pattern)].map(([, code]) => code));
}

it("lists every warning code, and no other, in the authors' manual", () => {
  const source = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && !/\.spec\.ts$|testing/.test(path))
    .map((path) => readFileSync(join(SOURCE, path), 'utf8'))
    .join('\n');
  const refusals = readFileSync(join(SOURCE, 'model/manuscript-error.ts'), 'utf8');
  const codes = [...matches(source, /'([A-Z]{2,}(?:_[A-Z]+)+)'/g)].filter(
    (code) => !code.startsWith('ERR_') && !refusals.includes(`'${code}'`),
  );

  const documented = matches(readFileSync(MANUAL, 'utf8'), /^\| `([A-Z_]+)`/gm);
  expect([...documented].sort()).toEqual(codes.sort());
});
