import type { Readable } from 'node:stream';
import { NodeHttpHandler } from '@smithy/node-http-handler';

/** Each attempt gets this long to be answered, plus time to send its body. */
const ANSWER_TIMEOUT_MS = 2000;
const SLOWEST_BYTES_PER_MS = 250;
const BODY_TIMEOUT_MS = 30_000;

/** Options for a call that creates or describes a resource, which AWS may take long over. */
export const SETUP_CALL = { requestTimeout: 60_000 };

/** The SDK waits for ever by default, which would turn a silent store into a hung service. */
export function timeoutHandler(
  onCall: (command: string) => void,
  bodyTimeoutMs = BODY_TIMEOUT_MS,
): NodeHttpHandler {
  // A download holds its socket for as long as its reader takes, so a cap would starve the rest.
  const agent = { maxSockets: Infinity };
  const handler = new NodeHttpHandler({
    throwOnRequestTimeout: true,
    httpAgent: agent,
    httpsAgent: agent,
  });
  const handle = handler.handle.bind(handler);
  handler.handle = async (request, options) => {
    const { headers, query, method } = request;
    const command = String(headers['x-amz-target']?.split('.')[1] ?? query['x-id'] ?? method);
    onCall(command);
    const sendingMs = Number(headers['content-length'] ?? 0) / SLOWEST_BYTES_PER_MS;
    const requestTimeout = options?.requestTimeout ?? Math.ceil(ANSWER_TIMEOUT_MS + sendingMs);
    const answer = await handle(request, { ...options, requestTimeout });
    if (command !== 'GetObject') giveUpAfter(bodyTimeoutMs, answer.response.body as Readable);
    return answer;
  };
  return handler;
}

/** The handler's own timeout ends with the headers. */
function giveUpAfter(ms: number, body: Readable): void {
  const timer = setTimeout(() => {
    body.destroy(Object.assign(new Error('The answer stalled'), { name: 'TimeoutError' }));
  }, ms).unref();
  body.once('close', () => clearTimeout(timer));
}
