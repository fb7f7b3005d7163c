import { createHash } from 'node:crypto';

/** 64 lower-case hex digits, which every file system and database compares exactly. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
