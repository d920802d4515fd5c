import { parseArgs } from 'node:util';
import { runTool } from '../support/run-tool';
import { withScratchStore } from '../support/scratch-store';
import { runFaults } from './fault-run';

runTool(async () => {
  const { values } = parseArgs({
    options: {
      storage: { type: 'string', default: 'sqlite' },
      submissions: { type: 'string', default: '300' },
      kills: { type: 'string', default: '24' },
      seed: { type: 'string', default: '1' },
      'without-guard': { type: 'boolean' },
    },
  });
  const { storage } = values;
  if (storage !== 'sqlite' && storage !== 'dynamodb')
    throw new Error('--storage is sqlite or dynamodb');
  const [submissions, kills, seed] = [values.submissions, values.kills, values.seed].map(Number);
  if (!(kills >= 1 && submissions >= kills * 4))
    throw new Error('Allow four submissions for each kill');

  const report = await withScratchStore(storage, (storeEnv) =>
    runFaults({ storeEnv, submissions, kills, seed, withoutGuard: values['without-guard'] }),
  );
  console.log(
    `${storage}: ${report.accepted} accepted (${report.updates} updates), ${kills} kills, ${report.retries} client retries`,
  );
  console.log(`The frozen worker was ${report.overtaken ? '' : 'not '}overtaken past its lease.`);
  console.log(report.violations.join('\n') || 'Every promise held.');
  process.exitCode = report.violations.length > 0 ? 1 : 0;
});
