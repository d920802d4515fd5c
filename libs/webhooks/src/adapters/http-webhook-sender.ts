import { unescape } from 'node:querystring';
import { Clock, Settings } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Webhook } from 'standardwebhooks';
import { type WebhookMessage, WebhookSender } from '../domain/webhook-sender';

/** Short enough that the first retry comes within ten seconds even if the receiver hangs. */
const FIRST_TIMEOUT_MS = 6000;
const TIMEOUT_MS = 20_000;

@Injectable()
export class HttpWebhookSender extends WebhookSender {
  constructor(
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {
    super();
  }

  async send(
    url: string,
    { id, body }: WebhookMessage,
    attempt: number,
    stop: AbortSignal,
  ): Promise<void> {
    const now = this.clock.now();
    const { address, headers } = withoutCredentials(url);
    const timeoutMs = attempt === 1 ? FIRST_TIMEOUT_MS : TIMEOUT_MS;
    const abort = new AbortController();
    const giveUp = (): void => abort.abort(new Error(`No answer within ${timeoutMs / 1000} s`));
    const timer = setTimeout(giveUp, timeoutMs);
    stop.addEventListener('abort', giveUp);
    try {
      const response = await fetch(address, {
        method: 'POST',
        body,
        redirect: 'manual',
        signal: abort.signal,
        headers: {
          ...headers,
          'content-type': 'application/json',
          'user-agent': 'kps',
          'webhook-id': id,
          'webhook-timestamp': String(Math.floor(+now / 1000)),
          'webhook-signature': new Webhook(this.settings.webhookSecret ?? '').sign(id, now, body),
        },
      });
      await response.body?.cancel();
      if (!response.ok) throw new Error(`The receiver answered ${response.status}`);
    } finally {
      clearTimeout(timer);
      stop.removeEventListener('abort', giveUp);
    }
  }
}

/** `fetch` refuses an address with a user name, and would repeat the password in its error. */
function withoutCredentials(url: string): { address: URL; headers: Record<string, string> } {
  const address = new URL(url);
  if (!address.username && !address.password) return { address, headers: {} };
  const credentials = Buffer.from(unescape(`${address.username}:${address.password}`));
  address.username = address.password = '';
  return { address, headers: { authorization: `Basic ${credentials.toString('base64')}` } };
}
