import { describe, expect, test } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { databaseDriver } from '@tenonjs/queue/database';
import { coded, jobThat, setUp } from './set-up.js';

async function withInserts() {
  const ran = [];
  const Noted = jobThat((job) => ran.push(job.value));
  const bench = await setUp('sqlite', { jobs: [Noted] });
  /** The request that each insert is put down to. */
  const inserts = [];
  bench.events.listen(QueryExecuted, ({ sql }) => {
    if (sql.startsWith('insert into "jobs"')) inserts.push(currentContext().requestId);
  });
  const dispatchIn = (requestId) => withContext({ requestId }, () => Noted.dispatch(requestId));
  return { ...bench, ran, Noted, inserts, dispatchIn };
}

const numbers = (length) => Array.from({ length }, (_, index) => index);

describe('on SQLite, dispatches', () => {
  test("that come during another share a statement, which is no one request's", async () => {
    const { inserts, dispatchIn, rows } = await withInserts();
    await Promise.all(['a', 'b', 'c'].map(dispatchIn));
    expect(inserts).toEqual(['a', undefined]);
    expect((await rows()).map((row) => JSON.parse(row.envelope).requestId)).toEqual(['a', 'b', 'c']);
  });

  test('that come alone keep their request', async () => {
    const { inserts, dispatchIn } = await withInserts();
    const requests = numbers(40).map(String);
    for (const request of requests) await dispatchIn(request);
    expect(inserts).toEqual(requests);
  });

  test('are committed when they resolve', async () => {
    const { target, queue, Noted } = await withInserts();
    const other = await setUp('sqlite', { target });
    const seen = await Promise.all(
      numbers(40).map(async (value) => {
        const id = await queue.push(new Noted(value));
        return other.db.select('select 1 from jobs where job_id = ?', [id]);
      }),
    );
    expect(seen.map((found) => found.length)).toEqual(numbers(40).map(() => 1));
  });

  test.each([2, 16, 17, 100])('keep their order, %i at once, around a bulk', async (count) => {
    const { queue, drain, ran, Noted } = await withInserts();
    await Promise.all([
      ...numbers(count).map((value) => queue.push(new Noted(value))),
      queue.bulk([new Noted(count), new Noted(count + 1)]),
      queue.push(new Noted(count + 2)),
    ]);
    await drain();
    expect(ran).toEqual(numbers(count + 3));
  });

  test('outside a transaction do not share its fate, nor it theirs', async () => {
    const { db, drain, ran, Noted } = await withInserts();
    const undone = () =>
      db.transaction(async () => {
        await Noted.dispatch('undone');
        throw new Error('No.');
      });
    await Promise.allSettled([undone(), Noted.dispatch('first'), undone(), Noted.dispatch('second')]);
    await drain();
    expect(ran).toEqual(['first', 'second']);
  });

  test('fail only for a fault of their own', async () => {
    const { db, drain, ran, Noted } = await withInserts();
    await db.statement(
      `create trigger no_room before insert on jobs when new.envelope like '%"value":20}%' begin select raise(abort, 'full'); end`,
    );
    const outcomes = await Promise.allSettled(numbers(30).map((value) => Noted.dispatch(value)));
    expect(outcomes.map(({ reason }) => reason)).toEqual(
      numbers(30).map((value) => (value === 20 ? coded('E_QUERY_FAILED') : undefined)),
    );
    await drain();
    expect(ran).toEqual(numbers(30).toSpliced(20, 1));
  });

  test('all hear of a clock that throws', async () => {
    const { db, queue, Noted } = await withInserts();
    const clock = { now: () => JSON.parse('') };
    const driver = databaseDriver({ db, clock });
    const broken = await setUp('sqlite', { driver, install: false });
    const outcomes = await Promise.allSettled(numbers(3).map((value) => broken.queue.push(new Noted(value))));
    expect(outcomes.map(({ reason }) => reason.name)).toEqual(numbers(3).map(() => 'SyntaxError'));
    expect((await queue.size()).waiting).toBe(0);
  });

  test.each([1, 3])(
    'are not overtaken, %i at once, by a later transaction that waits for them',
    async (count) => {
      const { db, queue, drain, ran, Noted } = await withInserts();
      const earlier = Promise.all(numbers(count).map((value) => queue.push(new Noted(value))));
      await db.transaction(() => earlier.then(() => Noted.dispatch(count)));
      await drain();
      expect(ran).toEqual(numbers(count + 1));
    },
  );

  test('are waited for by a database that closes', async () => {
    const { db, target, Noted } = await withInserts();
    const dispatched = Promise.all(numbers(3).map((value) => Noted.dispatch(value)));
    await Promise.all([db.close(), dispatched]);
    expect(await (await setUp('sqlite', { target })).rows()).toHaveLength(3);
  });

  test('are waited for by close()', async () => {
    const { queue, rows, Noted } = await withInserts();
    for (const value of numbers(3)) void Noted.dispatch(value);
    await queue.close();
    expect(await rows()).toHaveLength(3);
  });
});
