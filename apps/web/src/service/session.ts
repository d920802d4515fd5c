import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { requestJson, statusOf } from './request';
import type { Me, Site } from './types';

/** Who is at the page, and what that lets it offer. The service still checks every call. */
export interface Session {
  site: Site;
  /** Absent for a visitor with no key. */
  me?: Me;
  mayWrite: boolean;
  isEditor: boolean;
  isAdmin: boolean;
  needsReview: boolean;
  readsSamplesOnly: boolean;
}

export async function loadSession(): Promise<Session> {
  const [site, me] = await Promise.all([
    requestJson<Site>('site'),
    requestJson<Me>('me', { withoutAsking: true }).catch((error: unknown) => {
      if (statusOf(error) === 401) return undefined;
      throw error;
    }),
  ]);
  const role = me?.role;
  return {
    site,
    me,
    mayWrite: role !== undefined && role !== 'reader',
    isEditor: role === 'editor' || role === 'admin',
    isAdmin: role === 'admin' && site.needsKey,
    needsReview: role === 'author' && site.review === 'required',
    readsSamplesOnly: !me && site.readAccess === 'samples',
  };
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return useContext(SessionContext)!;
}
