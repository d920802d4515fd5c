export { draftsTable } from './adapters/dynamodb/dynamo-draft-repository';
export { DraftsHttpModule } from './drafts-http.module';
export { DraftsModule } from './drafts.module';
