import { BookSearch, CatalogObserver, Recommender } from '@app/catalog';
import { provideAdapter } from '@app/platform';
import { type FactoryProvider, Global, type InjectionToken, Module } from '@nestjs/common';
import { indexAdapters } from './adapters/index-adapters';
import { profileAdapters } from './adapters/profile-adapters';
import { BookProfiles } from './application/book-profiles';
import { LiveIndex } from './application/live-index';
import { RecommendBooks } from './application/recommend-books';
import { SearchBooks } from './application/search-books';
import { IndexAdapters } from './domain/index-adapters';
import { IndexWriter } from './domain/index-writer';
import { ProfileRepository } from './domain/profile-repository';
import { RelatedIndex } from './domain/related/related-index';
import { SearchIndex } from './domain/search/search-index';

function chosen(provide: InjectionToken, role: 'search' | 'related' | 'writer'): FactoryProvider {
  return { provide, inject: [IndexAdapters], useFactory: (all: IndexAdapters) => all[role] };
}

@Global()
@Module({
  providers: [
    provideAdapter(ProfileRepository, profileAdapters),
    BookProfiles,
    LiveIndex,
    indexAdapters,
    chosen(SearchIndex, 'search'),
    chosen(RelatedIndex, 'related'),
    chosen(IndexWriter, 'writer'),
    { provide: CatalogObserver, useExisting: IndexWriter },
    { provide: Recommender, useClass: RecommendBooks },
    { provide: BookSearch, useClass: SearchBooks },
  ],
  exports: [CatalogObserver, Recommender, BookSearch],
})
export class RecommendationsModule {}
