export { profilesTable } from './adapters/dynamodb/profiles-table';
export { LiveIndex } from './application/live-index';
export { warmUpProfiles } from './application/warm-up-profiles';
export { IndexWriter } from './domain/index-writer';
export { RecommendationsModule } from './recommendations.module';
