import { Metrics, Operation } from '@app/platform';
import { Controller, Get, Header } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { Readiness } from './readiness';

const OK = {
  schema: { type: 'object', required: ['status'], properties: { status: { type: 'string' } } },
};

@ApiTags('Operations')
@Controller()
export class HealthController {
  constructor(
    private readonly readiness: Readiness,
    private readonly metrics: Metrics,
  ) {}

  @Get('health')
  @Operation('GetHealth', 'The process is alive', 'open')
  @ApiOkResponse(OK)
  health(): { status: string } {
    return { status: 'ok' };
  }

  @Get('ready')
  @Operation('GetReadiness', 'The process can reach its stores', 'open')
  @ApiOkResponse(OK)
  async ready(): Promise<{ status: string }> {
    await this.readiness.assertReady();
    return { status: 'ok' };
  }

  @Get('metrics')
  @Operation('GetMetrics', 'Prometheus text')
  @Header('content-type', 'text/plain; version=0.0.4; charset=utf-8')
  @ApiOkResponse({ content: { 'text/plain': { schema: { type: 'string' } } } })
  prometheus(): Promise<string> {
    return this.metrics.registry.metrics();
  }
}
