import { ManuscriptError, type Paperback, type Warning } from '@app/ebook';
import { isOutage, Log } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Converter, type PaperbackJob } from '../domain/converter';
import { failureOf } from '../domain/failure';

@Injectable()
export class Paperbacks {
  constructor(
    private readonly converter: Converter,
    private readonly log: Log,
  ) {}

  /** A paperback that cannot be made is a warning, so that the ebook goes ahead. */
  async make(
    job: PaperbackJob,
    signal?: AbortSignal,
  ): Promise<{ paperback?: Paperback; warnings: Warning[] }> {
    try {
      const paperback = await this.converter.makePaperback(job, signal);
      const warnings = paperback.report.warnings.filter(({ code }) => code.startsWith('PRINT_'));
      return { paperback, warnings };
    } catch (err) {
      signal?.throwIfAborted();
      if (isOutage(err)) throw err;
      if (!(err instanceof ManuscriptError)) this.log.error({ err }, 'Could not make a paperback');
      const message = `The paperback was not made. ${failureOf(err).message}`;
      return { warnings: [{ code: 'PRINT_FAILED', message }] };
    }
  }
}
