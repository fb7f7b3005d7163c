const BATCH_ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const STAMPS_PER_MILLISECOND = 4096n;

let lastStamp = 0n;

/** A version 7 UUID. Those of one process rise even within a millisecond, so a list keeps their order. */
export function newBatchId(): string {
  const now = BigInt(Date.now()) * STAMPS_PER_MILLISECOND;
  lastStamp = now > lastStamp ? now : lastStamp + 1n;
  const stamp = lastStamp.toString(16).padStart(15, '0');
  return `${stamp.slice(0, 8)}-${stamp.slice(8, 12)}-7${stamp.slice(12)}${crypto.randomUUID().slice(18)}`;
}

export function isBatchId(id: unknown): id is string {
  return typeof id === 'string' && BATCH_ID.test(id);
}
