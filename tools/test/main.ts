import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { missingForEmulators, startEmulators } from '../emulators/emulators';
import { findProgram, PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';

/** Runs jest with all that this machine can offer, and says what it could not. */
runTool(async () => {
  const forAws = missingForEmulators();
  const hasBrowser = Boolean(
    findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome'),
  );
  const leftOut = [
    ...(forAws.length > 0 ? [`The DynamoDB, S3 and SQS suites need ${forAws.join(' and ')}.`] : []),
    ...(hasBrowser ? [] : ['The browser suites need Chromium (chromium on PATH, or CHROMIUM).']),
  ];
  if (leftOut.length > 0 && process.env.KPS_REQUIRE_ALL_SUITES) throw new Error(leftOut.join('\n'));

  const emulators = forAws.length === 0 ? await startEmulators() : undefined;
  const jest = spawn(
    process.execPath,
    [require.resolve('jest/bin/jest'), ...process.argv.slice(2)],
    {
      cwd: PROJECT_ROOT,
      stdio: 'inherit',
      env: {
        ...process.env,
        KPS_EMULATORS: '',
        ...emulators?.env,
        KPS_NO_BROWSER: hasBrowser ? '' : '1',
      },
    },
  );
  const [exitCode] = (await once(jest, 'exit')) as [number | null];
  await emulators?.stop();
  if (leftOut.length > 0) console.log(`\nNot run on this machine:\n- ${leftOut.join('\n- ')}`);
  process.exitCode = exitCode ?? 1;
});
