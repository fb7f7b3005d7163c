import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '@tenonjs/database';
import { openApplication } from './application.js';
import { PRODUCERS, rollsBack, shapeOf } from './plan.js';
import { dispatch } from './workload.js';

const [index = 0, seed = 0, transactions = 0] = process.argv.slice(2).map(Number);
const app = await openApplication(process.env);
const db = app.make(Database);
const PLANNED_ROLLBACK = new Error('This transaction is meant to roll back.');

/** Starts after this producer's last commit, which is also how it learns whether a broken commit went through. */
async function produce(): Promise<void> {
  const last = await db.table('commits').where('producer', index).max('number');
  for (
    let number = last === null ? index : Number(last) + PRODUCERS;
    number < transactions;
    number += PRODUCERS
  ) {
    const attempt = randomUUID();
    try {
      await db.transaction(async () => {
        await db.table('commits').insert({ number, producer: index, attempt });
        await dispatch(app, shapeOf(seed, number), attempt);
        // The drill kills on this line, so that the kill lands around a commit.
        process.stdout.write(`${number}\n`);
        if (rollsBack(seed, number)) throw PLANNED_ROLLBACK;
      });
    } catch (error) {
      if (error !== PLANNED_ROLLBACK) throw error;
    }
  }
}

for (let isDone = false; !isDone;) {
  try {
    await app.run(produce);
    isDone = true;
  } catch (error) {
    process.stderr.write(`${String(error)}\n`);
    await sleep(200);
  }
}
await app.close();
