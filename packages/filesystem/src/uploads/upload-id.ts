import { randomUUID } from 'node:crypto';

export const UPLOAD_ID: RegExp = /^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[\da-f]{4}-[\da-f]{12}$/;

/** A version 7 UUID: the time, then 74 random bits. */
export function uploadId(time: Date): string {
  const stamp = time.getTime().toString(16).padStart(12, '0');
  return `${stamp.slice(0, 8)}-${stamp.slice(8)}-7${randomUUID().slice(15)}`;
}
