import { AccessHttpModule, AccessModule } from '@app/access';
import { CatalogHttpModule, CatalogModule } from '@app/catalog';
import { DraftsHttpModule, DraftsModule } from '@app/drafts';
import { JobsWorkerModule, PlatformModule, type Settings } from '@app/platform';
import { PublishingHttpModule, PublishingModule, PublishingWorkerModule } from '@app/publishing';
import { RecommendationsModule } from '@app/recommendations';
import { WebhooksModule } from '@app/webhooks';
import { type DynamicModule, Module } from '@nestjs/common';
import { HealthController } from './health/health.controller';
import { Readiness } from './health/readiness';

@Module({})
export class AppModule {
  /** The stores and use cases, with no routes and no task: enough for a command. */
  static core(settings: Settings): DynamicModule {
    const imports = [
      PlatformModule.with(settings),
      AccessModule,
      WebhooksModule,
      CatalogModule,
      RecommendationsModule,
      PublishingModule,
      DraftsModule,
    ];
    return { module: AppModule, imports };
  }

  static service(settings: Settings): DynamicModule {
    return {
      module: AppModule,
      imports: [
        ...(AppModule.core(settings).imports ?? []),
        ...(settings.role === 'worker'
          ? []
          : [AccessHttpModule, PublishingHttpModule, CatalogHttpModule, DraftsHttpModule]),
        ...(settings.role === 'api' ? [] : [PublishingWorkerModule, JobsWorkerModule]),
      ],
      controllers: [HealthController],
      providers: [Readiness],
    };
  }
}
