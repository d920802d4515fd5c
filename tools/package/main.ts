import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';
import { startService } from '../support/service-process';
import { heading, paragraph, run, wordFile } from '../support/word-file';

const SHIPPED = /^(dist\/(apps|libs)\/|package\.json$|README\.md$|\.env\.example$)/;
const NOT_SHIPPED = /\.spec\.|\/testing\/|\.ts$|\.map$/;

/** Installs the package as users would, from a tarball and from git, and publishes a Word file. */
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
      await tryInstalled(folder);
      console.log(`Installed from the ${name}: it serves the page and publishes a Word file.`);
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

async function tryInstalled(folder: string): Promise<void> {
  const kps = join(folder, 'node_modules/.bin/kps');
  const service = await startService({}, kps);
  try {
    const page = await (await fetch(service.url)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)?.[1];
    if (!script || !(await fetch(new URL(script, service.url))).ok)
      throw new Error('The page is not served');
    const chapters = ['One', 'Two'].map((title) => heading(title) + paragraph(run('It rained.')));
    writeFileSync(join(folder, 'book.docx'), wordFile(chapters.join('')));
    const names = ['--title', 'Installed', '--author', 'Anonymous', '--genre', 'other'];
    const said = execFileSync(kps, ['publish', 'book.docx', '--url', service.url, ...names], {
      cwd: folder,
    });
    if (!/docx: .* 2 chapters/.test(said.toString()))
      throw new Error(`kps publish said: ${said.toString()}`);
  } finally {
    await service.stop();
  }
}
