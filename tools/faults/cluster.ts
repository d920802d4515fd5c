import { join } from 'node:path';
import { childrenOf } from '../support/child-processes';
import { freePort, PROJECT_ROOT } from '../support/programs';
import { type ServiceProcess, startService } from '../support/service-process';

export const MEMBERS = ['api', 'first worker', 'second worker'] as const;
export type Member = (typeof MEMBERS)[number];

export const LEASE_SECONDS = 2;
const REMOVE_GUARD = join(PROJECT_ROOT, 'dist/tools/faults/remove-guard.js');

/** One API process and two workers on a shared store. The API keeps its port across restarts. */
export class Cluster {
  private readonly processes = new Map<Member, ServiceProcess>();

  private constructor(
    private readonly env: Record<string, string>,
    private readonly port: number,
  ) {}

  static async start(storeEnv: Record<string, string>, withoutGuard: boolean): Promise<Cluster> {
    const env = {
      ...storeEnv,
      LEASE_SECONDS: String(LEASE_SECONDS),
      // On a busy machine, the default would end a thawed worker before it tries to commit.
      SHUTDOWN_SECONDS: '120',
      ...(withoutGuard && { NODE_OPTIONS: `--require ${JSON.stringify(REMOVE_GUARD)}` }),
    };
    const cluster = new Cluster(env, await freePort());
    await Promise.all(MEMBERS.map((member) => cluster.launch(member)));
    return cluster;
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  async launch(member: Member): Promise<void> {
    const role: Record<string, string> =
      member === 'api' ? { ROLE: 'api', PORT: String(this.port) } : { ROLE: 'worker' };
    this.processes.set(member, await startService({ WARM_UP: 'off', ...this.env, ...role }));
  }

  signal(member: Member, signal: 'SIGSTOP' | 'SIGCONT'): void {
    this.processes.get(member)?.child.kill(signal);
  }

  conversionProcessesOf(member: Member): number[] {
    const pid = this.processes.get(member)?.child.pid;
    return pid === undefined ? [] : childrenOf(pid);
  }

  async stop(member: Member, signal: 'SIGKILL' | 'SIGTERM'): Promise<void> {
    await this.processes.get(member)?.stop(signal);
  }
}
