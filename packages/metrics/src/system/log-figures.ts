import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { LogReader, type Application } from '@tenonjs/contracts';
import { codeOf } from '../errors.js';

const TAIL_BYTES = 64 * 1024;
const LONGEST_MESSAGE = 500;

interface Entry {
  readonly time: unknown;
  readonly level: unknown;
  readonly message: string;
}

/** The entries come from the searchable log if there is one, and otherwise from the newest file. Never with their context. */
export async function logFigures(app: Application, isAdmin: boolean): Promise<object> {
  const count = isAdmin ? 10 : 3;
  const folder = app.storagePath('logs');
  const files = await logFiles(folder);
  const [newest] = files;
  let entries: Entry[] = [];
  if (app.has(LogReader))
    entries = (await (await app.makeAsync(LogReader)).search({ limit: count })).reverse();
  else if (newest) entries = await lastEntries(join(folder, newest.name));
  return {
    log_file_count: files.length,
    recent_logs: {
      file: newest?.name,
      last_modified: newest?.mtime,
      recent_entries: entries
        .slice(-count)
        .map(({ time, level, message }) => ({ time, level, message: message.slice(0, LONGEST_MESSAGE) })),
    },
  };
}

/** The newest first. */
async function logFiles(folder: string): Promise<{ name: string; mtime: Date }[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  });
  const files = [];
  for (const name of names.filter((found) => found.endsWith('.log'))) {
    // Rotation may remove it at any moment.
    const facts = await stat(join(folder, name)).catch(() => undefined);
    if (facts?.isFile()) files.push({ name, mtime: facts.mtime });
  }
  return files.sort((a, b) => b.mtime.getTime() - a.mtime.getTime());
}

async function lastEntries(path: string): Promise<Entry[]> {
  const file = await open(path);
  try {
    const start = Math.max(0, (await file.stat()).size - TAIL_BYTES);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(TAIL_BYTES), 0, TAIL_BYTES, start);
    return buffer.toString('utf8', 0, bytesRead).split('\n').flatMap(entryOf);
  } finally {
    await file.close();
  }
}

/** A line that is cut short, or is not JSON, is left out. */
function entryOf(line: string): Entry[] {
  try {
    const { time, level, message } = JSON.parse(line) as Record<string, unknown>;
    return typeof message === 'string' ? [{ time, level, message }] : [];
  } catch {
    return [];
  }
}
