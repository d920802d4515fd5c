import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { findProgram } from '../support/programs';
import { findChromium } from './book-viewer';

/** The part of Ace's report that names what failed. Assertions nest: book, file, rule. */
interface Assertion {
  assertions?: Assertion[];
  'earl:testSubject'?: { url?: string };
  'earl:test'?: { 'dct:title': string };
  'earl:result'?: { 'earl:outcome': string; 'dct:description'?: string; html?: string };
}

export function findAce(): string {
  const ace = findProgram('ACE', 'ace-cli', 'ace');
  if (!ace)
    throw new Error('Ace was not found. Install @daisy/ace-cli, or name its command in ACE.');
  return ace;
}

/** Ace's violations, of any severity. It exits with 0 whatever it finds, so its report is read. */
export async function checkAccessibility(path: string): Promise<string[]> {
  const folder = `${path}.ace`;
  await promisify(execFile)(findAce(), ['--silent', '--force', '--outdir', folder, path], {
    env: {
      ...process.env,
      PUPPETEER_EXECUTABLE_PATH: findChromium(),
      ACE_TIMEOUT_INITIAL: '60000',
    },
  });
  return violations(JSON.parse(await readFile(`${folder}/report.json`, 'utf8')) as Assertion);
}

function violations(assertion: Assertion, file = ''): string[] {
  const { assertions = [], 'earl:test': rule, 'earl:result': result } = assertion;
  if (!rule)
    return assertions.flatMap((each) => violations(each, assertion['earl:testSubject']?.url));
  if (result?.['earl:outcome'] !== 'fail') return [];
  return [`Ace ${rule['dct:title']} in ${file}: ${result.html ?? result['dct:description']}`];
}
