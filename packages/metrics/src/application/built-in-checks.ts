import { CacheRepository, Database, QueueMonitor, type Application } from '@tenonjs/contracts';
import type { BuiltInCheck } from '../metrics-config.js';
import { runOn } from '../stores/database/sql-link.js';

/** Each tries the default connection or store of its kind, and changes nothing. */
export async function runBuiltInCheck(app: Application, name: BuiltInCheck): Promise<string> {
  if (name === 'database') {
    const db = await app.makeAsync(Database);
    await runOn(db)('select 1');
    return `${db.dialect} answers.`;
  }
  if (name === 'queue') {
    const { waiting } = await (await app.makeAsync(QueueMonitor)).connection().size();
    return `${waiting} waiting on the default queue.`;
  }
  await (await app.makeAsync(CacheRepository)).has('tenon:health');
  return 'The store answers.';
}
