import { describe, expect, test } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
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
  test("of one turn share a statement, which is no one request's", async () => {
    const { inserts, dispatchIn, rows } = await withInserts();
    await Promise.all(['a', 'b', 'c'].map(dispatchIn));
    expect(inserts).toEqual([undefined]);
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

  test('whose commit fails all hear of it, and none is stored', async () => {
    const { db, rows, Noted } = await withInserts();
    await db.statement(
      `create trigger no_room before insert on jobs when (select count(*) from jobs) = 20 begin select raise(abort, 'full'); end`,
    );
    const outcomes = await Promise.allSettled(numbers(30).map((value) => Noted.dispatch(value)));
    expect(outcomes.map(({ reason }) => reason)).toEqual(numbers(30).map(() => coded('E_QUERY_FAILED')));
    expect(await rows()).toEqual([]);
    await Noted.dispatch('later');
    expect(await rows()).toHaveLength(1);
  });

  test('are waited for by close()', async () => {
    const { queue, rows, Noted } = await withInserts();
    for (const value of numbers(3)) void Noted.dispatch(value);
    await queue.close();
    expect(await rows()).toHaveLength(3);
  });
});
