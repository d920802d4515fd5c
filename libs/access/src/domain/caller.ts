import type { Settings } from '@app/platform';
import { ForbiddenException } from './errors';

/** Each role may do all that those before it may. */
export const ACCOUNT_ROLES = ['reader', 'author', 'editor', 'admin'] as const;

export type Role = (typeof ACCOUNT_ROLES)[number];

export interface Caller {
  account?: string;
  /** Decides between admin and author where `role` is absent. Ask `roleOf` rather than this. */
  admin: boolean;
  role?: Role;
}

/** With no keys, the one person at the machine is the editor, and books have no owner. */
export const LOCAL_USER: Caller = { admin: true, role: 'editor' };
export const NOBODY: Caller = { admin: false };

/** Undefined for a visitor with no key. */
export function roleOf({ role, admin, account }: Caller): Role | undefined {
  if (role) return role;
  if (admin) return 'admin';
  return account === undefined ? undefined : 'author';
}

export function hasRole(caller: Caller, least: Role): boolean {
  const role = roleOf(caller);
  return role !== undefined && ACCOUNT_ROLES.indexOf(role) >= ACCOUNT_ROLES.indexOf(least);
}

export function assertRole(caller: Caller, least: Role): void {
  if (hasRole(caller, least)) return;
  const roles = ACCOUNT_ROLES.slice(ACCOUNT_ROLES.indexOf(least)).join(' or ');
  throw new ForbiddenException(`Only an account with the role ${roles} may do that`);
}

export function mayWrite(caller: Caller): boolean {
  return hasRole(caller, 'author');
}

export function isEditor(caller: Caller): boolean {
  return hasRole(caller, 'editor');
}

export function assertEditor(caller: Caller): void {
  assertRole(caller, 'editor');
}

/** A book with no owner is the editors'. */
export function mayManage(caller: Caller, owner: string | undefined): boolean {
  return isEditor(caller) || (mayWrite(caller) && owner !== undefined && owner === caller.account);
}

export function assertMayManage(caller: Caller, owner: string | undefined): void {
  if (mayManage(caller, owner)) return;
  throw new ForbiddenException('Only the owner of this book, an editor or an admin may do that');
}

export function mustGoThroughReview(caller: Caller, { review }: Pick<Settings, 'review'>): boolean {
  return review === 'required' && !isEditor(caller);
}

export function assertMayPublishDirectly(caller: Caller, settings: Pick<Settings, 'review'>): void {
  if (!mustGoThroughReview(caller, settings)) return;
  throw new ForbiddenException(
    'An editor reviews every book here: send it to POST /drafts, then publish the draft',
  );
}

export function mayReadWholeBook(
  caller: Caller,
  { readAccess }: Pick<Settings, 'readAccess'>,
): boolean {
  return readAccess === 'public' || hasRole(caller, 'reader');
}
