import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

export interface Delivery {
  id: string;
  path: string;
  type: string;
  timestamp: string;
  data: Record<string, string | number | undefined>;
  /** How many deliveries of this id had come to this path, this one included. */
  attempt: number;
}

/** A webhook receiver on loopback, which checks each signature as a platform would. */
export class WebhookReceiver {
  readonly secret = `whsec_${randomBytes(24).toString('base64')}`;
  /** Every delivery with a good signature, whatever it was answered. */
  readonly seen: Delivery[] = [];
  /** Those answered 2xx. */
  readonly accepted: Delivery[] = [];
  badSignatures = 0;
  /** The status to answer, or undefined to leave the sender waiting. */
  answer: (delivery: Delivery) => number | undefined = () => 204;

  private readonly server = createServer((request, response) => {
    this.receive(request, response).catch(() => response.destroy());
  });

  async listen(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await text(request);
    const headers = request.headers as Record<string, string>;
    try {
      new Webhook(this.secret).verify(body, headers);
    } catch {
      this.badSignatures++;
      return void response.writeHead(400).end();
    }
    const [id, path] = [headers['webhook-id'], request.url ?? ''];
    const attempt = this.seen.filter((each) => each.id === id && each.path === path).length + 1;
    const delivery = { ...(JSON.parse(body) as Delivery), id, path, attempt };
    this.seen.push(delivery);
    const status = this.answer(delivery);
    if (status === undefined) return;
    if (status < 300) this.accepted.push(delivery);
    response.writeHead(status, { location: '/redirected' }).end();
  }
}
