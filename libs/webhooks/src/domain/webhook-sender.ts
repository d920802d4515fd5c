export interface WebhookMessage {
  /** The same for every attempt and every receiver. */
  id: string;
  /** JSON, kept as text so that every attempt sends the same bytes. */
  body: string;
}

export abstract class WebhookSender {
  /** Signs and posts a message. Rejects unless the receiver answers 2xx in time. */
  abstract send(
    url: string,
    message: WebhookMessage,
    attempt: number,
    signal: AbortSignal,
  ): Promise<void>;
}
