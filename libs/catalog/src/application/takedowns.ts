import { Injectable } from '@nestjs/common';

/** Both must be safe to repeat. */
export interface TakedownListener {
  /** Runs after the block is committed, before the editor gets an answer. */
  onBlock?(bookId: string): Promise<void>;
  /** Destroys what the module holds of the book. If it rejects, the erasure runs again later. */
  onErase?(bookId: string): Promise<void>;
}

/** Modules above the catalog register here, in `onModuleInit`. */
@Injectable()
export class Takedowns {
  readonly listeners: TakedownListener[] = [];

  register(listener: TakedownListener): void {
    this.listeners.push(listener);
  }
}
