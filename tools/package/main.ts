import { execFileSync } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';
import { startService } from '../support/service-process';
import { heading, paragraph, run, wordFile } from '../support/word-file';

const SHIPPED = /^(dist\/(apps|libs)\/|package\.json$|README\.md$|\.env\.example$)/;
const NOT_SHIPPED = /\.spec\.|\/testing\/|(?<!\.d)\.ts$|\.map$/;

/** Installs the package as users would, from a tarball and from git, and uses it in each way. */
runTool(async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'kps-package-'));
  try {
    const env = { ...process.env, npm_config_better_sqlite3_local_prebuilds: offerSqlite(scratch) };
    const sources = { tarball: pack(scratch), git: `git+${pathToFileURL(PROJECT_ROOT).href}` };
    for (const [name, source] of Object.entries(sources)) {
      const folder = join(scratch, name);
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{}');
      execFileSync('npm', ['install', '--no-audit', '--no-fund', source], {
        cwd: folder,
        env,
        stdio: 'pipe',
      });
      const chapters = ['One', 'Two'].map((title) => heading(title) + paragraph(run('It rained.')));
      writeFileSync(join(folder, 'novel.docx'), wordFile(chapters.join('')));
      await tryService(folder);
      tryCommand(folder);
      tryLibrary(folder);
      const megabytes = Math.round(sizeOf(join(folder, 'node_modules')) / 2 ** 20);
      console.log(
        `Installed from the ${name}, in ${megabytes} MB: the service, the command and the library work.`,
      );
    }
    console.log('package: 2 passed, 0 failed');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});

function pack(folder: string): string {
  execFileSync('npm', ['pack', '--pack-destination', folder], { cwd: PROJECT_ROOT, stdio: 'pipe' });
  const tarball = join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
  const paths = execFileSync('tar', ['-tzf', tarball]).toString().trim().split('\n');
  const strays = paths
    .map((path) => path.replace(/^package\//, ''))
    .filter((path) => !SHIPPED.test(path) || NOT_SHIPPED.test(path));
  if (strays.length > 0)
    throw new Error(`The package holds what does not run: ${strays.join(', ')}`);
  return tarball;
}

/** Offers this checkout's SQLite addon as the prebuilt one, which saves compiling it three times. */
function offerSqlite(folder: string): string {
  const home = join(PROJECT_ROOT, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')) as {
    version: string;
  };
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  execFileSync('tar', ['-czf', join(folder, name), 'build/Release/better_sqlite3.node'], {
    cwd: home,
  });
  return folder;
}

async function tryService(folder: string): Promise<void> {
  const kps = join(folder, 'node_modules/.bin/kps');
  const service = await startService({}, kps);
  try {
    const page = await (await fetch(service.url)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
    if (!script || !(await fetch(new URL(script, service.url))).ok)
      throw new Error('The page is not served');
    const names = ['--title', 'Installed', '--author', 'Anonymous', '--genre', 'other'];
    const said = execFileSync(kps, ['publish', 'novel.docx', '--url', service.url, ...names], {
      cwd: folder,
    });
    if (!/docx: .* 2 chapters/.test(said.toString()))
      throw new Error(`kps publish said: ${said.toString()}`);
  } finally {
    await service.stop();
  }
}

function tryCommand(folder: string): void {
  for (const output of ['command.epub', 'command.pdf']) {
    execFileSync(join(folder, 'node_modules/.bin/kps'), ['convert', 'novel.docx', '-o', output], {
      cwd: folder,
    });
  }
  requireBooks(folder, 'command');
}

/** Type-checks and runs the example that the docs give. */
function tryLibrary(folder: string): void {
  const page = readFileSync(join(PROJECT_ROOT, 'docs/library.md'), 'utf8');
  writeFileSync(join(folder, 'example.mjs'), /```js\n(.*?)```/s.exec(page)?.[1] ?? '');
  const strictly =
    '--noEmit --strict --checkJs --allowJs --module nodenext --types node --skipDefaultLibCheck'.split(
      ' ',
    );
  const nodeTypes = ['--typeRoots', join(PROJECT_ROOT, 'node_modules/@types')];
  const inFolder = { cwd: folder, stdio: 'inherit' } as const;
  execFileSync(
    process.execPath,
    [require.resolve('typescript/bin/tsc'), ...strictly, ...nodeTypes, 'example.mjs'],
    inFolder,
  );
  execFileSync(process.execPath, ['example.mjs'], { cwd: folder });
  requireBooks(folder, 'novel');
}

function requireBooks(folder: string, name: string): void {
  for (const [ending, start] of Object.entries({
    '.epub': 'PK',
    '.pdf': '%PDF',
    '-cover.pdf': '%PDF',
  })) {
    if (!readFileSync(join(folder, name + ending), 'latin1').startsWith(start))
      throw new Error(`${name + ending} is not what its name says`);
  }
}

function sizeOf(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) =>
    lstatSync(join(folder, path)),
  );
  return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
}
