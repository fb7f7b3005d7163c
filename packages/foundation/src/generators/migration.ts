import { TenonError, type Application } from '@tenonjs/contracts';
import type { Name } from './name.js';
import { modulesIn, type PlannedFile } from './project.js';

const FOLDER = 'database/migrations';
const STAMPED = /\/(\d{4})_(\d\d)_(\d\d)_(\d\d)(\d\d)(\d\d)_([^/]+)$/;

export function planMigration(
  name: Name,
  flags: { create?: string; table?: string },
  app: Application,
): PlannedFile {
  if (name.folders.length > 0) {
    throw new TenonError('E_NAME_INVALID', `The migration ${name.path} cannot have a folder.`, {
      hint: 'Migrations run in the order of their paths, so keep them in one folder.',
    });
  }
  if (flags.create !== undefined && flags.table !== undefined) {
    throw new TenonError('E_OPTION_INVALID', 'A migration takes --create or --table, not both.', {
      hint: 'Use --create for a new table, and --table for one that exists.',
    });
  }
  const title = name.words.join('_');
  const existing = modulesIn(app, FOLDER).flatMap((path) => {
    const match = STAMPED.exec(path);
    return match
      ? { path, title: match[7], time: Date.parse(match[0].replace(STAMPED, '$1-$2-$3T$4:$5:$6Z')) }
      : [];
  });
  // One of the same title counts as this file, so that it is refused. A new one sorts after all the others.
  const time = Math.max(Date.now(), ...existing.map((one) => (one.time || 0) + 1000));
  const stamp = new Date(time).toISOString().slice(0, 19).replaceAll(':', '').replace(/[-T]/g, '_');
  const path = existing.find((one) => one.title === title)?.path ?? `${FOLDER}/${stamp}_${title}`;

  const created =
    flags.table === undefined ? (flags.create ?? /^create_(.+?)(_table)?$/.exec(title)?.[1]) : undefined;
  const table = created ?? flags.table ?? /^.+_(?:to|from|in)_(.+?)(_table)?$/.exec(title)?.[1];
  if (table === undefined) return { path, stub: 'migration', values: {} };
  return {
    path,
    stub: created ? 'migration-create' : 'migration-table',
    values: { table: checkedTable(table) },
  };
}

export function checkedTable(table: string): string {
  if (/^\w{1,63}$/.test(table)) return table;
  throw new TenonError('E_NAME_INVALID', `"${table}" cannot name a table.`, {
    hint: 'Write up to 63 letters, digits and underscores.',
  });
}
