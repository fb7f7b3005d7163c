import { TenonError } from '@tenonjs/contracts';

type Failure = Partial<Error> & { $metadata?: { httpStatusCode?: number } };

const DENIED = [
  'E_DISK_ACCESS_DENIED',
  "Check the disk's key and secret, and the bucket's policy. An absent file is told from a forbidden one only with s3:ListBucket.",
] as const;
const FULL = ['E_DISK_FULL', 'Free some space, or raise the quota.'] as const;
const OTHER = [
  'E_DISK_UNAVAILABLE',
  "Check the disk's endpoint and region. The cause holds the SDK's own error.",
] as const;

const REASONS = new Map<unknown, readonly [code: string, hint: string]>([
  ['NoSuchBucket', ['E_DISK_UNAVAILABLE', 'Create the bucket, or correct its name.']],
  ['KeyTooLongError', ['E_PATH_INVALID', 'The prefix and the path together have at most 1,024 bytes.']],
  ['CredentialsProviderError', DENIED],
  ['ExpiredToken', DENIED],
  ['QuotaExceeded', FULL],
  [401, DENIED],
  [403, DENIED],
  [507, FULL],
]);

export function statusOf(error: unknown): number | undefined {
  return (Object(error) as Failure).$metadata?.httpStatusCode;
}

export function nameOf(error: unknown): string | undefined {
  return (Object(error) as Failure).name;
}

export function isAclRefusal(error: unknown): boolean {
  return nameOf(error) === 'AccessControlListNotSupported' || statusOf(error) === 501;
}

/** The SDK's error, with a code. */
export function s3Failure(bucket: string, cause: unknown): TenonError {
  if (cause instanceof TenonError) return cause;
  const [name, status] = [nameOf(cause), statusOf(cause)];
  const [code, hint] = REASONS.get(name) ?? REASONS.get(status) ?? OTHER;
  const reason =
    status === undefined
      ? `failed: ${(Object(cause) as Failure).message || name}`
      : `answered ${status} ${name}`;
  return new TenonError(code, `The bucket "${bucket}" ${reason}.`, { hint, cause });
}
