export { CurrentCaller, guardRoutes } from './adapters/http/guard-routes';
export {
  ACCOUNT_ROLES,
  assertEditor,
  assertMayManage,
  assertMayPublishDirectly,
  assertMayWrite,
  type Caller,
  isEditor,
  mayManage,
  mayReadWholeBook,
  mayWrite,
  mustGoThroughReview,
  type Role,
  roleOf,
} from './domain/caller';
export { ForbiddenException } from './domain/errors';
