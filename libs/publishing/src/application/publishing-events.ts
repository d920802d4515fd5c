import { EventEmitter } from 'node:events';
import { Injectable } from '@nestjs/common';

/** Shortcuts within one process. Other instances learn the same things by polling. */
@Injectable()
export class PublishingEvents extends EventEmitter<{
  queued: [];
  [ended: `ended ${string}`]: [];
}> {
  constructor() {
    super();
    this.setMaxListeners(0);
  }
}
