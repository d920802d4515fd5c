import { Log } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Converter } from '../domain/converter';
import { sampleText, sampleWordFile } from './warm-up-manuscripts';

/**
 * Short books load the code soon, and longer ones have it compiled. Between them, the covers take
 * each Latin font.
 */
const BOOKS = [
  { subject: 'Science Fiction', chapters: 3, write: sampleText },
  { subject: 'Fantasy', chapters: 3, write: sampleWordFile },
  { subject: 'Romance', chapters: 30, write: sampleText },
  { subject: 'Cooking', chapters: 15, write: sampleWordFile },
  { subject: 'Horror', chapters: 30, write: sampleText },
  { subject: 'Travel', chapters: 30, write: sampleWordFile },
  { subject: 'History', chapters: 60, write: sampleText },
  { subject: 'Poetry', chapters: 60, write: sampleText },
];

/** Converts a few throwaway books: a process's first book pays for loading code and fonts. */
@Injectable()
export class WarmUp {
  private isRunning = false;

  constructor(
    private readonly converter: Converter,
    private readonly log: Log,
  ) {}

  /** Runs again whenever the warm process is lost. Never rejects. */
  async execute(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    this.converter.onCold(() => void this.execute());
    try {
      for (const { subject, chapters, write } of BOOKS) {
        await this.converter.convert({
          manuscript: { kind: 'file', bytes: await write(chapters) },
          metadata: { title: `The Late Ferry, and Other ${subject}`, author: 'Nobody', subject },
          identifier: 'urn:kps:warm-up',
          modifiedAt: new Date(0),
          isBackground: true,
        });
      }
      this.log.debug({}, 'Warmed up');
    } catch (err) {
      this.log.debug({ err }, 'Could not warm up');
    } finally {
      this.isRunning = false;
    }
  }
}
