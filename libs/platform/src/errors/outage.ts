import { ServiceUnavailableException } from './service-error';

const SYSTEM_OUTAGE =
  /^(E(NOSPC|DQUOT|FBIG|IO|ROFS|ACCES|PERM|MFILE|NFILE|CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)$|SQLITE_(FULL|BUSY|LOCKED|IOERR|CANTOPEN|READONLY|PROTOCOL))/;
const CLIENT_OUTAGE = new Set(['TimeoutError', 'AbortError', 'CredentialsProviderError']);
/** AWS answers that condemn the request itself. Any other answer may pass with time. */
const AWS_VERDICTS = new Set([
  'ValidationException',
  'SerializationException',
  'InvalidParameterValue',
  'InvalidMessageContents',
  'InvalidObjectState',
  'NoSuchKey',
]);

/** A disk that takes no writes says so in many ways: ENOENT from `mkdir`, for one. */
export function asDiskError(error: unknown): unknown {
  const isFromDisk = typeof error === 'object' && error && 'syscall' in error && 'path' in error;
  return isFromDisk ? Object.assign(error, { isDiskError: true }) : error;
}

/** Whether an error comes from a store and may pass, rather than from the request. */
export function isOutage(error: unknown): boolean {
  if (error instanceof ServiceUnavailableException) return true;
  if (typeof error !== 'object' || error === null) return false;
  if ('isDiskError' in error) return true;
  const { code, name } = error as { code?: unknown; name?: unknown };
  if (SYSTEM_OUTAGE.test(String(code)) || CLIENT_OUTAGE.has(String(name))) return true;
  return '$metadata' in error && !AWS_VERDICTS.has(String(name));
}
