import { ForbiddenException } from './errors';

export interface Caller {
  account?: string;
  admin: boolean;
}

/** With no keys, the one person at the machine may do everything, and books have no owner. */
export const LOCAL_USER: Caller = { admin: true };
export const NOBODY: Caller = { admin: false };

/** A book with no owner is the admins'. */
export function assertMayManage(caller: Caller, owner: string | undefined): void {
  if (caller.admin || (owner !== undefined && owner === caller.account)) return;
  throw new ForbiddenException('Only the owner of this book, or an admin, may do that');
}
