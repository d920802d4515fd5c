import { join } from 'node:path';
import type { Thumbnailer } from '@app/catalog';
import { type BookMetadata, ManuscriptError } from '@app/ebook';
import { errorField, Settings } from '@app/platform';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { Piscina } from 'piscina';
import {
  type ConversionJob,
  type ConvertedBook,
  Converter,
  type ManuscriptBytes,
} from '../../domain/converter';
import type { JobAnswer, JobInput, JobMessage, JobName, JobResult } from './worker';

/** A thread cannot load TypeScript, so when jest runs this file it takes the built worker. */
const WORKER_FILE = __filename.endsWith('.ts')
  ? join(__dirname, '../../../../../dist/libs/publishing/src/adapters/threads/worker.js')
  : join(__dirname, 'worker.js');
const LONG_MANUSCRIPT_BYTES = 256 * 1024;
const IDLE_THREAD_MS = 10_000;

@Injectable()
export class ThreadConverter extends Converter implements Thumbnailer, OnApplicationShutdown {
  private readonly pool: Piscina<JobMessage, JobAnswer>;
  /** Jobs wait here and not in the pool, so that the time limit counts only their own work. */
  private readonly anyThread: LimitFunction;
  /** Long manuscripts leave one thread for the short ones. */
  private readonly longThread: LimitFunction;

  constructor(private readonly settings: Settings) {
    super();
    const { conversionThreads, limits, role } = settings;
    this.anyThread = pLimit(conversionThreads);
    this.longThread = pLimit(Math.max(conversionThreads - 1, 1));
    this.pool = new Piscina({
      filename: WORKER_FILE,
      minThreads: role === 'api' ? 0 : 1,
      maxThreads: conversionThreads,
      idleTimeout: IDLE_THREAD_MS,
      // A thread that sleeps in Atomics.wait never collects its garbage.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: limits.conversionMemoryMb },
    });
    // A thread that dies while idle is replaced; one that dies at work fails its job.
    this.pool.on('error', () => undefined);
  }

  convert(job: ConversionJob, signal?: AbortSignal): Promise<ConvertedBook> {
    return this.bySize(job.manuscript, () => this.run('convert', job, signal));
  }

  readMetadata(manuscript: ManuscriptBytes): Promise<Partial<BookMetadata>> {
    return this.bySize(manuscript, () => this.run('readMetadata', manuscript));
  }

  checkCover(cover: Uint8Array): Promise<void> {
    return this.run('checkCover', cover);
  }

  shrink(cover: Uint8Array): Promise<Uint8Array> {
    return this.run('thumbnail', cover);
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.destroy();
  }

  private bySize<Result>({ bytes }: ManuscriptBytes, job: () => Promise<Result>): Promise<Result> {
    return bytes.length > LONG_MANUSCRIPT_BYTES ? this.longThread(job) : job();
  }

  private run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    signal?: AbortSignal,
  ): Promise<JobResult<Name>> {
    return this.anyThread(async () => {
      signal?.throwIfAborted();
      const answer = await this.withinLimits({ name, input, limits: this.settings.limits }, signal);
      if ('refusal' in answer) throw new ManuscriptError(answer.refusal, answer.message);
      return answer.result as JobResult<Name>;
    });
  }

  private async withinLimits(message: JobMessage, signal?: AbortSignal): Promise<JobAnswer> {
    const { conversionSeconds, conversionMemoryMb } = this.settings.limits;
    const job = new AbortController();
    const stop = (): void => job.abort();
    const timer = setTimeout(stop, conversionSeconds * 1000);
    signal?.addEventListener('abort', stop);
    try {
      return await this.pool.run(message, { signal: job.signal });
    } catch (error) {
      signal?.throwIfAborted();
      if (job.signal.aborted) return overLimit(`time (the limit is ${conversionSeconds} s)`);
      if (errorField(error, 'code') !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      return overLimit(`memory (the limit is ${conversionMemoryMb} MB)`);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }
}

function overLimit(resource: string): JobAnswer {
  const advice = 'Split the book into volumes, or use fewer or smaller images.';
  return { refusal: 'OVER_LIMIT', message: `The conversion ran out of ${resource}. ${advice}` };
}
