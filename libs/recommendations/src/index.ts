export { profilesTable } from './adapters/dynamodb/profiles-table';
export { LiveIndex } from './application/live-index';
export { RecommendationsModule } from './recommendations.module';
