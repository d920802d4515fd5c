import { Module } from '@nestjs/common';
import { HttpWebhookSender } from './adapters/http-webhook-sender';
import { Webhooks } from './application/webhooks';
import { WebhookSender } from './domain/webhook-sender';

/** Every role stages deliveries; only a worker sends them. */
@Module({ providers: [{ provide: WebhookSender, useClass: HttpWebhookSender }, Webhooks] })
export class WebhooksModule {}
