export { CurrentCaller, guardRoutes } from './adapters/http/guard-routes';
export { assertMayManage, type Caller } from './domain/caller';
