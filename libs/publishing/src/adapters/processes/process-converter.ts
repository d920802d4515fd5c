import type { BookRenderer, StoreCoverSource, Thumbnailer } from '@app/catalog';
import {
  type BookMetadata,
  type ChapterSummary,
  ManuscriptError,
  type Paperback,
} from '@app/ebook';
import {
  type FileContent,
  Log,
  Metrics,
  ServiceUnavailableException,
  Settings,
} from '@app/platform';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { LONG_MANUSCRIPT_BYTES } from '../../domain/book-publish-request';
import {
  type ConversionJob,
  type ConvertedBook,
  Converter,
  type ManuscriptBytes,
  type PaperbackJob,
  type Requester,
} from '../../domain/converter';
import { FairLimiter } from '../../domain/fair-limiter';
import { ConversionCrash } from '../../domain/failure';
import type { StopCause, TaskEnd } from './conversion-process';
import type { TaskInput, TaskName, TaskResult } from './messages';
import { ProcessPool } from './process-pool';

/** Quick tasks that someone is waiting for have places of their own, beside the conversions'. */
const QUICK_PLACES = 2;
const MAX_UNSTARTED = 3;
const ADVICE = 'Split the book into volumes, or use fewer or smaller images.';

type Weight = 'quick' | 'short' | 'long';

/** Performs each task in a child process, whose death or growth harms nothing else. */
@Injectable()
export class ProcessConverter
  extends Converter
  implements Thumbnailer, BookRenderer, OnApplicationShutdown
{
  private readonly pool: ProcessPool;
  /** Tasks wait here and not in a process, so that the time limit counts only their own work. */
  private readonly quick = new FairLimiter(QUICK_PLACES);
  private readonly conversions: FairLimiter;
  /** Long conversions leave one place for the short ones. */
  private readonly long: FairLimiter;

  constructor(
    private readonly settings: Settings,
    private readonly metrics: Metrics,
    private readonly log: Log,
  ) {
    super();
    const { conversionThreads: places, limits, role } = settings;
    this.conversions = new FairLimiter(places);
    this.long = new FairLimiter(Math.max(places - 1, 1));
    this.pool = new ProcessPool({
      maxProcesses: places + QUICK_PLACES,
      memoryMb: limits.conversionMemoryMb,
      keepsOne: role !== 'api',
    });
  }

  convert(job: ConversionJob, signal?: AbortSignal): Promise<ConvertedBook> {
    const { account, isBackground } = job;
    return this.run('convert', job, weightOf(job.manuscript.bytes), {
      account,
      signal,
      isBackground,
    });
  }

  override makePaperback(job: PaperbackJob, signal?: AbortSignal): Promise<Paperback> {
    const input = { ...job, fontFolders: this.settings.printFontFolders };
    return this.run('paperback', input, 'long', { account: job.account, signal });
  }

  readMetadata(manuscript: ManuscriptBytes, by?: Requester): Promise<Partial<BookMetadata>> {
    return this.run('readMetadata', manuscript, 'quick', by);
  }

  checkCover(cover: FileContent, by?: Requester): Promise<void> {
    return this.run('checkCover', cover, 'quick', by);
  }

  override summarizeChapters(epub: FileContent, signal?: AbortSignal): Promise<ChapterSummary[]> {
    return this.run('summarizeChapters', epub, 'short', { signal });
  }

  shrink(cover: Uint8Array): Promise<Uint8Array> {
    return this.run('thumbnail', cover, 'quick');
  }

  storeCover(source: StoreCoverSource): Promise<Uint8Array> {
    return this.run('storeCover', source, 'short');
  }

  sample(epub: FileContent, buyUrl: string | undefined): Promise<Uint8Array> {
    return this.run('sample', { epub, buyUrl }, 'short');
  }

  override onCold(listener: () => void): void {
    this.pool.onEmpty = listener;
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }

  private async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    weight: Weight,
    by: Requester & { isBackground?: boolean } = {},
  ): Promise<TaskResult<Name>> {
    const { limits } = this.settings;
    const attempt = (): Promise<TaskEnd> =>
      this.pool.use(by.isBackground ?? false, (process) => {
        by.signal?.throwIfAborted();
        return process.perform({ name, input, limits }, limits.conversionSeconds, by.signal);
      });
    const end = await this.inTurn(weight, by, async () => {
      for (let tries = 1; ; tries++) {
        const end = await attempt();
        if (!('stopped' in end) || end.stopped !== 'unstarted' || tries === MAX_UNSTARTED)
          return end;
      }
    });
    by.signal?.throwIfAborted();
    if ('result' in end) return end.result as TaskResult<Name>;
    if ('refusal' in end) throw new ManuscriptError(end.refusal, end.message);
    if ('error' in end) throw Object.assign(new Error(end.error.message), end.error);
    if (end.stopped !== 'cancelled') {
      this.metrics.conversionsStopped.inc({ cause: end.stopped });
      this.log.warn(
        { task: name, cause: end.stopped, exit: end.exit },
        'A conversion process ended',
      );
    }
    throw this.errorFor(end.stopped);
  }

  private inTurn(weight: Weight, by: Requester, work: () => Promise<TaskEnd>): Promise<TaskEnd> {
    if (weight === 'quick') return this.quick.run(by, work);
    const converting = (): Promise<TaskEnd> => this.conversions.run(by, work);
    return weight === 'long' ? this.long.run(by, converting) : converting();
  }

  private errorFor(cause: StopCause): Error {
    if (cause === 'cancelled') return new ServiceUnavailableException('The service is stopping');
    if (cause === 'crash' || cause === 'unstarted') return new ConversionCrash();
    const { conversionSeconds, conversionMemoryMb } = this.settings.limits;
    const limit = cause === 'time' ? `${conversionSeconds} s` : `${conversionMemoryMb} MB`;
    const message = `The conversion ran out of ${cause} (the limit is ${limit}). ${ADVICE}`;
    return new ManuscriptError('OVER_LIMIT', message);
  }
}

function weightOf(content: FileContent): Weight {
  return 'path' in content || content.length > LONG_MANUSCRIPT_BYTES ? 'long' : 'short';
}
