import { randomUUID } from 'node:crypto';

/** Formatting the time costs more than the rest of a dispatch's envelope, so jobs share it. */
let latest = { time: Number.NaN, idStart: '', text: '' };

/** The id is a UUID of version 7. It starts with the time, so new jobs share the last page of an index. */
export function newJobStamp(): { id: string; dispatchedAt: string } {
  const time = Date.now();
  if (time !== latest.time) {
    const digits = Math.max(0, Math.floor(time)).toString(16).padStart(12, '0');
    const idStart = `${digits.slice(0, 8)}-${digits.slice(8)}-7`;
    latest = { time, idStart, text: new Date(time).toISOString() };
  }
  return { id: latest.idStart + randomUUID().slice(latest.idStart.length), dispatchedAt: latest.text };
}
