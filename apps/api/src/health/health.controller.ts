import { Metrics, Operation } from '@app/platform';
import { Controller, Get, Header } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { Readiness } from './readiness';

@ApiTags('Operations')
@ApiOkResponse()
@Controller()
export class HealthController {
  constructor(
    private readonly readiness: Readiness,
    private readonly metrics: Metrics,
  ) {}

  @Get('health')
  @Operation('GetHealth', 'The process is alive', 'open')
  health(): { status: string } {
    return { status: 'ok' };
  }

  @Get('ready')
  @Operation('GetReadiness', 'The process can reach its stores', 'open')
  async ready(): Promise<{ status: string }> {
    await this.readiness.assertReady();
    return { status: 'ok' };
  }

  @Get('metrics')
  @Operation('GetMetrics', 'Prometheus text')
  @Header('content-type', 'text/plain; version=0.0.4; charset=utf-8')
  prometheus(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
