import { type ChildProcess, spawn } from 'node:child_process';
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { endProcess, findProgram, freePort, untilAnswering } from '../support/programs';

export interface OpenSearchNode {
  url: string;
  /** Where it keeps its configuration, data and log. */
  folder: string;
  /** Ends it as a power cut would, and keeps its data. */
  kill(): Promise<void>;
  /** Starts it again after `kill`, at the same address. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

export interface NodeOptions {
  port?: number;
  /** A folder that outlives the node. Without one, its data is deleted when it stops. */
  folder?: string;
  /** For measuring: a larger heap and the optimizing compiler, at the price of a slower start. */
  fullSpeed?: boolean;
}

/** OpenSearch refuses to run as root, so root runs it as `nobody`. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const JVM_OPTIONS = {
  quickStart: ['-Xms512m', '-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'],
  fullSpeed: ['-Xms2g', '-Xmx2g', '-XX:+UseParallelGC'],
};
const LOGGING = [
  'appender.console.type = Console',
  'appender.console.name = console',
  'appender.console.layout.type = PatternLayout',
  'appender.console.layout.pattern = [%d][%p][%c{1.}] %m%n',
  'rootLogger.level = warn',
  'rootLogger.appenderRef.console.ref = console',
];

const launcher = (): string | undefined => findProgram('OPENSEARCH_SERVER', 'opensearch');

export function missingForOpenSearch(): string[] {
  return launcher() ? [] : ['OpenSearch (opensearch on PATH, or OPENSEARCH_SERVER)'];
}

/** One real node, on loopback. */
export async function startOpenSearch(options: NodeOptions = {}): Promise<OpenSearchNode> {
  const program = launcher();
  if (!program) throw new Error(`This needs ${missingForOpenSearch()[0]}`);
  const home = dirname(dirname(realpathSync(program)));
  const folder = options.folder ?? mkdtempSync(join(tmpdir(), 'kps-opensearch-'));
  const port = await freePort(options.port);
  const url = `http://127.0.0.1:${port}`;
  configure(home, folder, port, JVM_OPTIONS[options.fullSpeed ? 'fullSpeed' : 'quickStart']);

  let child: ChildProcess;
  const clearAway = (): void => {
    child.kill('SIGKILL');
    if (!options.folder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const restart = async (): Promise<void> => {
    child = spawnNode(home, folder);
    await untilReady(url, child, folder);
  };
  const kill = (): Promise<void> => endProcess(child, 'SIGKILL');
  const stop = async (): Promise<void> => {
    await endProcess(child, options.folder ? 'SIGTERM' : 'SIGKILL');
    process.off('exit', clearAway);
    clearAway();
  };
  process.once('exit', clearAway);
  await restart().catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  return { url, folder, kill, restart, stop };
}

function configure(home: string, folder: string, port: number, jvmOptions: string[]): void {
  // conda-forge's build comes without this folder, and does not start without it.
  mkdirSync(join(home, 'plugins'), { recursive: true });
  const config = join(folder, 'config');
  mkdirSync(config, { recursive: true });
  const needed = readFileSync(join(home, 'config/jvm.options'), 'utf8')
    .split('\n')
    .filter((line) => /^[^#]*(-D|-javaagent|--add-|CompileCommand)/.test(line));
  const settings = [
    'network.host: 127.0.0.1',
    `http.port: ${port}`,
    'transport.port: 0',
    'discovery.type: single-node',
    'cluster.routing.allocation.disk.threshold_enabled: false',
    `path.data: ${JSON.stringify(join(folder, 'data'))}`,
    `path.logs: ${JSON.stringify(folder)}`,
  ];
  if (existsSync(join(home, 'plugins/opensearch-security'))) {
    settings.push('plugins.security.disabled: true');
  }
  writeFileSync(join(config, 'opensearch.yml'), settings.join('\n'));
  writeFileSync(join(config, 'jvm.options'), [...needed, ...jvmOptions].join('\n'));
  writeFileSync(join(config, 'log4j2.properties'), LOGGING.join('\n'));
  if (!USER) return;
  for (const path of [folder, config, ...readdirSync(config).map((name) => join(config, name))]) {
    chownSync(path, USER.uid, USER.gid);
  }
}

function spawnNode(home: string, folder: string): ChildProcess {
  const condaJdk = join(home, '../../lib/jvm');
  const log = openSync(join(folder, 'log'), 'w');
  const child = spawn(join(home, 'bin/opensearch'), {
    ...USER,
    cwd: folder,
    env: {
      PATH: process.env.PATH,
      OPENSEARCH_JAVA_HOME: existsSync(condaJdk) ? condaJdk : process.env.OPENSEARCH_JAVA_HOME,
      OPENSEARCH_PATH_CONF: join(folder, 'config'),
      OPENSEARCH_TMPDIR: folder,
    },
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  child.once('error', ({ message }) => writeFileSync(join(folder, 'log'), message));
  return child;
}

async function untilReady(url: string, child: ChildProcess, folder: string): Promise<void> {
  try {
    // On a busy machine it takes minutes, which is longer than one wait allows.
    const wait = (): Promise<void> => untilAnswering(url, child);
    await wait().catch(wait).catch(wait);
  } catch (error) {
    const hint = USER ? 'It runs as "nobody", who must be able to read it.\n' : '';
    const log = readFileSync(join(folder, 'log'), 'utf8').slice(-2000);
    throw new Error(`OpenSearch did not start. ${hint}${log}`, { cause: error });
  }
  await (await fetch(`${url}/_cluster/health?wait_for_status=yellow&timeout=120s`)).arrayBuffer();
}
