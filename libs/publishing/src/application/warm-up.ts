import { Log } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Converter } from '../domain/converter';

/** Between them, the covers take each Latin font. */
const SUBJECTS = ['Science Fiction', 'Fantasy', 'Romance', 'Cooking', 'Horror', 'Travel'];
const CHAPTERS = 30;
const SCENE = `The ferry was late again, and those who waited on the quay had long since
run out of things to say about it. Mrs. Holt counted her parcels; her son
counted the gulls, and came to a _different_ number every time he tried.

“Will it come at all?” he asked.

“It always has,” she said, “though I grant you that it has never hurried,
and I do not suppose that it means to begin on our account.”

`;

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
    const chapters = Array.from(
      { length: CHAPTERS },
      (_, index) => `\n\nChapter ${index + 1}\n\n\n${SCENE.repeat(20)}`,
    );
    const bytes = Buffer.from(chapters.join(''));
    try {
      for (const subject of SUBJECTS) {
        await this.converter.convert({
          manuscript: { kind: 'file', bytes },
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
