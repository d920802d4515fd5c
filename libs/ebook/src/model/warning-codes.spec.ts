import { readdirSync, readFileSync } from 'node:fs';
import { WARNING_CODES } from './warning-codes';

it("lists every warning code, and no other, in the authors' manual", () => {
  const manual = readFileSync('docs/warnings.md', 'utf8');
  const documented = [...manual.matchAll(/^\| `([A-Z_]+)`/gm)].map(([, code]) => code);
  expect(documented.sort()).toEqual([...WARNING_CODES].sort());
});

it('has no code that nothing gives', () => {
  const source = readdirSync('libs', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && !/spec\.ts$|testing|warning-codes/.test(path))
    .map((path) => readFileSync(`libs/${path}`, 'utf8'))
    .join('\n');
  expect(WARNING_CODES.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
