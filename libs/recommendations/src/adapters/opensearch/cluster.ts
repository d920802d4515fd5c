import { describeError, errorField, ServiceUnavailableException } from '@app/platform';
import type { Client } from '@opensearch-project/opensearch';
import { type ClusterSettings, connect } from './connect';

/** A reader's request is tried twice, as a kept connection may have been closed meanwhile. */
const FOR_READERS = { requestTimeout: 3000, maxRetries: 1 };
const BACKGROUND_TIMEOUT_MS = 60_000;
/** After the cluster has been silent, readers are refused at once for so long. */
const PAUSE_AFTER_TIMEOUT_MS = 2000;

export interface ClusterRequest {
  method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  path: string;
  querystring?: Record<string, string | number | boolean>;
  body?: object;
  bulkBody?: object[];
  timeoutMs?: number;
}

export interface SearchAnswer<Hit> {
  hits: { total?: { value: number }; hits: Hit[] };
}

export interface Refusal {
  type?: string;
  reason?: string;
}

/** The cluster could not be reached, or refused. The message is for the operator. */
export class ClusterError extends Error {
  override readonly name = 'ClusterError';

  constructor(
    message: string,
    /** Absent if there was no answer. */
    readonly status?: number,
    readonly type?: string,
  ) {
    super(message);
  }

  static refused(status: number, { type, reason }: Refusal = {}): ClusterError {
    const hint =
      status === 401 || status === 403 ? ' (check its credentials and their rights)' : '';
    const cause = type ? `: ${type}, ${reason}` : '';
    return new ClusterError(`OpenSearch answered ${status}${hint}${cause}`, status, type);
  }
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ClusterError && error.status === status;
}

/** The connection to the cluster, and the names of the service's two aliases there. */
export class Cluster {
  /** What readers use. */
  readonly live: string;
  /** Exists only while the index is being rebuilt. */
  readonly next: string;
  /** Called when a reader finds that there is no live index. */
  onMissingIndex?: () => void;
  private readonly client: Client;
  private readonly inFlight = new Set<{ abort(): void }>();
  private pausedUntil = 0;

  constructor(readonly settings: ClusterSettings) {
    this.live = settings.index;
    this.next = `${settings.index}-next`;
    this.client = connect(settings);
  }

  send<Answer>({ timeoutMs = BACKGROUND_TIMEOUT_MS, ...request }: ClusterRequest): Promise<Answer> {
    return this.request(request, { requestTimeout: timeoutMs, maxRetries: 0 });
  }

  /** Undefined for a 404. */
  async find<Answer>(request: ClusterRequest): Promise<Answer | undefined> {
    try {
      return await this.send<Answer>(request);
    } catch (error) {
      if (hasStatus(error, 404)) return undefined;
      throw error;
    }
  }

  /** Searches the live index for someone who is waiting. Every failure is a 503. */
  async search<Answer>(body: object): Promise<Answer> {
    if (performance.now() < this.pausedUntil) throw unavailable();
    const querystring = { allow_partial_search_results: false };
    const path = `/${this.live}/_search`;
    const ask = (): Promise<Answer> =>
      this.request({ method: 'POST', path, querystring, body }, FOR_READERS);
    try {
      // A rebuild may have deleted the index under this very search.
      return await ask().catch((error: unknown) => {
        if (hasStatus(error, 404) || hasStatus(error, 500)) return ask();
        throw error;
      });
    } catch (error) {
      if (error instanceof ClusterError && error.type === 'TimeoutError') {
        this.pausedUntil = performance.now() + PAUSE_AFTER_TIMEOUT_MS;
      }
      if (hasStatus(error, 404)) this.onMissingIndex?.();
      throw unavailable(error);
    }
  }

  /** Fails the requests that are under way, so that a silent cluster cannot hold up a shutdown. */
  abortAll(): void {
    for (const call of this.inFlight) call.abort();
  }

  close(): Promise<void> {
    this.abortAll();
    return this.client.close();
  }

  private async request<Answer>(
    request: ClusterRequest,
    options: typeof FOR_READERS,
  ): Promise<Answer> {
    const call = this.client.transport.request(request, options);
    this.inFlight.add(call);
    try {
      return (await call).body as Answer;
    } catch (error) {
      throw clusterErrorOf(error);
    } finally {
      this.inFlight.delete(call);
    }
  }
}

/** The client's own errors hold the request, with its credentials and a book's words. */
function clusterErrorOf(error: unknown): ClusterError {
  const { meta } = error as { meta?: { statusCode?: number; body?: { error?: Refusal } } };
  if (meta?.statusCode) return ClusterError.refused(meta.statusCode, meta.body?.error);
  const message = `OpenSearch cannot be reached: ${describeError(error)}`;
  return new ClusterError(message, undefined, errorField(error, 'name'));
}

function unavailable(cause?: unknown): ServiceUnavailableException {
  const message = `Search is unavailable: ${reasonFor(cause)}`;
  return Object.assign(new ServiceUnavailableException(message), { cause });
}

function reasonFor(cause: unknown): string {
  if (hasStatus(cause, 404)) return 'its index has not been created yet';
  if (hasStatus(cause, 401) || hasStatus(cause, 403))
    return "its cluster refuses the service's credentials";
  return 'its cluster does not answer';
}
