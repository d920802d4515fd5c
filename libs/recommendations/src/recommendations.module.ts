import { BookSearch, CatalogObserver, Recommender } from '@app/catalog';
import { provideAdapter } from '@app/platform';
import { Global, Module } from '@nestjs/common';
import { profileAdapters } from './adapters/profile-adapters';
import { LiveIndex } from './application/live-index';
import { ProfileWriter } from './application/profile-writer';
import { RecommendBooks } from './application/recommend-books';
import { SearchBooks } from './application/search-books';
import { ProfileRepository } from './domain/profile-repository';

@Global()
@Module({
  providers: [
    provideAdapter(ProfileRepository, profileAdapters),
    LiveIndex,
    { provide: CatalogObserver, useClass: ProfileWriter },
    { provide: Recommender, useClass: RecommendBooks },
    { provide: BookSearch, useClass: SearchBooks },
  ],
  exports: [CatalogObserver, Recommender, BookSearch],
})
export class RecommendationsModule {}
