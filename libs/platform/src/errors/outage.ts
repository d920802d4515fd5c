import { ServiceUnavailableException } from './service-error';

const SYSTEM_OUTAGE =
  /^(E(NOSPC|DQUOT|FBIG|IO|ROFS|ACCES|MFILE|NFILE|CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)$|SQLITE_(FULL|BUSY|LOCKED|IOERR|CANTOPEN|READONLY|PROTOCOL))/;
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

/** Whether an error is the store's trouble, which waiting may mend, rather than the work's. */
export function isOutage(error: unknown): boolean {
  if (error instanceof ServiceUnavailableException) return true;
  if (typeof error !== 'object' || error === null) return false;
  const { code, name } = error as { code?: unknown; name?: unknown };
  if (SYSTEM_OUTAGE.test(String(code)) || CLIENT_OUTAGE.has(String(name))) return true;
  return '$metadata' in error && !AWS_VERDICTS.has(String(name));
}
