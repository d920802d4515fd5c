import { parseArgs } from 'node:util';
import { runTool } from '../support/run-tool';
import { withScratchStore } from '../support/scratch-store';
import { runFaults } from './fault-run';
import { runPressFaults } from './press-run';

runTool(async () => {
  const { values } = parseArgs({
    options: {
      storage: { type: 'string', default: 'sqlite' },
      submissions: { type: 'string' },
      kills: { type: 'string', default: '24' },
      seed: { type: 'string', default: '1' },
      'release-kills': { type: 'string', default: '8' },
      only: { type: 'string' },
      'without-guard': { type: 'boolean' },
    },
  });
  const { storage } = values;
  if (storage !== 'sqlite' && storage !== 'dynamodb')
    throw new Error('--storage is sqlite or dynamodb');
  const [kills, seed] = [values.kills, values.seed].map(Number);
  const submissions = Number(values.submissions ?? Math.max(300, kills * 4));
  if (!(kills >= 1 && submissions >= kills * 4))
    throw new Error('Allow four submissions for each kill');

  const releaseKills = Number(values['release-kills']);
  if (!(releaseKills >= 1)) throw new Error('--release-kills is a number from 1');

  // Each prints what it did, and gives the promises that were broken.
  const scenarios: Record<string, (storeEnv: Record<string, string>) => Promise<string[]>> = {
    async submissions(storeEnv) {
      const withoutGuard = values['without-guard'];
      const report = await runFaults({ storeEnv, submissions, kills, seed, withoutGuard });
      console.log(`${storage}: ${report.summary}`);
      console.log(
        `The frozen worker was ${report.overtaken ? '' : 'not '}overtaken past its lease.`,
      );
      return report.violations;
    },
    async releases(storeEnv) {
      const report = await runPressFaults({ storeEnv, kills: releaseKills, seed });
      console.log(
        `${storage}: ${report.drafts} scheduled drafts, ${releaseKills} kills, at most ${report.latestMs} ms late; ${report.events} webhooks in ${report.deliveries} deliveries`,
      );
      return report.violations;
    },
  };
  const names = Object.keys(scenarios);
  const chosen = names.filter((name) => name === (values.only ?? name));
  if (chosen.length === 0) throw new Error(`--only is ${names.join(' or ')}`);
  const violations: string[] = [];
  for (const name of chosen) violations.push(...(await withScratchStore(storage, scenarios[name])));
  console.log(violations.join('\n') || 'Every promise held.');
  process.exitCode = violations.length > 0 ? 1 : 0;
});
