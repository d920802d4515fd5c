import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { missingForEmulators, startEmulators } from '../emulators/emulators';
import { missingForOpenSearch, startOpenSearch } from '../emulators/opensearch';
import { findProgram, PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';

const LEFT_OUT_OF_QUICK_RUN = `Left out: the suites on DynamoDB, S3 and SQS, on OpenSearch and in a browser, and every *.slow-spec.ts.
\`npm run test:all\` runs them too.`;
/** What jest's configuration and the suites go by. Each is reset, whatever the shell holds. */
const QUICK = { KPS_EMULATORS: '', KPS_OPENSEARCH_URL: '', KPS_NO_BROWSER: '1', KPS_NO_SLOW: '1' };

/** Runs the quick suites, or with --all everything that this machine can. Jest gets the rest. */
runTool(async () => {
  const given = process.argv.slice(2);
  const forJest = given.filter((argument) => argument !== '--all');
  if (given.includes('--all')) return runAll(forJest);
  await runJest(forJest, QUICK);
  console.log(`\n${LEFT_OUT_OF_QUICK_RUN}`);
});

async function runAll(forJest: string[]): Promise<void> {
  const hasBrowser = findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome');
  const missing = {
    'DynamoDB, S3 and SQS': missingForEmulators(),
    OpenSearch: missingForOpenSearch(),
    browser: hasBrowser ? [] : ['Chromium (chromium on PATH, or CHROMIUM)'],
  };
  const leftOut = Object.entries(missing)
    .filter(([, programs]) => programs.length > 0)
    .map(([suites, programs]) => `The ${suites} suites need ${programs.join(' and ')}.`);
  if (leftOut.length > 0 && process.env.KPS_REQUIRE_ALL_SUITES) throw new Error(leftOut.join('\n'));

  const [aws, node] = await Promise.all([
    missing['DynamoDB, S3 and SQS'].length === 0 ? startEmulators() : undefined,
    missing.OpenSearch.length === 0 ? startOpenSearch() : undefined,
  ]);
  await runJest(forJest, {
    ...QUICK,
    ...aws?.env,
    KPS_OPENSEARCH_URL: node?.url ?? '',
    KPS_NO_BROWSER: hasBrowser ? '' : '1',
    KPS_NO_SLOW: '',
  });
  await Promise.all([aws?.stop(), node?.stop()]);
  if (leftOut.length > 0) console.log(`\nNot run on this machine:\n- ${leftOut.join('\n- ')}`);
}

async function runJest(options: string[], env: Record<string, string>): Promise<void> {
  const jest = spawn(process.execPath, [require.resolve('jest/bin/jest'), ...options], {
    cwd: PROJECT_ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  const [exitCode] = (await once(jest, 'exit')) as [number | null];
  process.exitCode = exitCode ?? 1;
}
