export { AccessHttpModule } from './access-http.module';
export { AccessModule } from './access.module';
export { accountsTable } from './adapters/dynamodb/dynamo-account-repository';
export { allowOtherSites } from './adapters/http/cors';
export { CurrentCaller, guardRoutes } from './adapters/http/guard-routes';
export { StoredKeys } from './application/stored-keys';
export {
  ACCOUNT_ROLES,
  assertEditor,
  assertMayManage,
  assertMayPublishDirectly,
  type Caller,
  isEditor,
  mayManage,
  mayReadWholeBook,
  mayWrite,
  mustGoThroughReview,
  type Role,
  roleOf,
} from './domain/caller';
export { ForbiddenException, UnauthorizedException } from './domain/errors';
