import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { currentTransaction } from '@tenonjs/contracts/context';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { codeOf, connections, signal } from './connections.js';

const { open } = connections();
const failure = Object.assign(new Error('no'), { code: 'MINE' });

describeEachDialect(describe, (dialect) => {
  let db;
  let reported;
  const add = (body) => db.table('notes').insert({ body });
  const bodies = () => db.table('notes').orderBy('body').pluck('body');
  const failing = (work) =>
    codeOf(
      db.transaction(async () => {
        await work();
        throw failure;
      }),
    );

  beforeAll(async () => {
    db = await open(dialect, { onError: (error) => reported.push(error) });
    await db.schema.create('notes', (table) => {
      table.string('body').primary();
      table.integer('n').default(0);
    });
  });
  beforeEach(async () => {
    reported = [];
    await db.table('notes').delete();
  });

  test('commits and gives the result', async () => {
    expect(await db.transaction(() => add('a').then(() => 7))).toBe(7);
    expect(await bodies()).toEqual(['a']);
  });

  test('the ordinary handle, Kysely and raw SQL all join it, and roll back with it', async () => {
    const work = async () => {
      await add('a');
      await db.kysely.insertInto('notes').values({ body: 'b' }).execute();
      await db.statement('insert into notes (body) values (?)', ['c']);
      expect(await bodies()).toEqual(['a', 'b', 'c']);
    };
    expect(await failing(work)).toBe('MINE');
    expect(await bodies()).toEqual([]);
  });

  test("a read outside does not wait for another caller's transaction, and does not see it", async () => {
    const [written, finish] = [signal(), signal()];
    const running = db.transaction(() =>
      add('a')
        .then(written.send)
        .then(() => finish.received),
    );
    await written.received;
    expect(await bodies()).toEqual([]);
    finish.send();
    await running;
    expect(await bodies()).toEqual(['a']);
  });

  test('concurrent transactions keep apart, also when they outnumber the pool', async () => {
    await Promise.all(
      Array.from({ length: 30 }, (_, n) =>
        n % 3 ? db.transaction(() => add(`k${n}`)) : failing(() => add(`x${n}`)),
      ),
    );
    expect((await bodies()).map((body) => body[0]).join('')).toBe('k'.repeat(20));
  });

  test('a nested transaction rolls back alone, and drops its after-commit callback', async () => {
    const calls = [];
    await db.transaction(async () => {
      await add('outer');
      await failing(async () => {
        await db.transaction(async () => {
          await add('inner');
          db.afterCommit(() => calls.push('dropped'));
          db.afterRollback(() => calls.push('undone'));
        });
      });
      await db.transaction(() => db.afterCommit(async () => calls.push(await bodies())));
      calls.push('end');
    });
    expect(calls).toEqual(['undone', 'end', ['outer']]);
  });

  test('of nested transactions and writes under Promise.all, only the failed ones are undone', async () => {
    const slowly = (body) => async () => {
      await add(`${body}1`);
      await sleep(2);
      await add(`${body}2`);
    };
    await db.transaction(() =>
      Promise.all([failing(slowly('x')), slowly('own')(), db.transaction(slowly('b')), failing(slowly('y'))]),
    );
    expect(await bodies()).toEqual(['b1', 'b2', 'own1', 'own2']);
  });

  test('the commit waits for a nested transaction that was not awaited', async () => {
    await db.transaction(() => void db.transaction(() => sleep(5).then(() => add('late'))));
    expect(await bodies()).toEqual(['late']);
  });

  test('work that is still running after a rollback cannot write', async () => {
    const resume = signal();
    let stragglers;
    const calls = [];
    await failing(async () => {
      const started = signal();
      stragglers = [
        resume.received.then(() => add('a')),
        resume.received.then(() => db.transaction(() => add('b'))),
        db.transaction(() => (started.send(), resume.received)),
        resume.received.then(() => db.afterCommit(() => calls.push('ran'))).then(bodies),
        resume.received.then(() => db.outsideTransaction(() => add('meant'))),
      ].map(codeOf);
      await started.received;
    });
    resume.send();
    expect(await Promise.all(stragglers)).toEqual([
      ...Array(3).fill('E_TRANSACTION_ROLLED_BACK'),
      'no error',
      'no error',
    ]);
    expect([await bodies(), calls]).toEqual([['meant'], []]);
  });

  test('a timer that outlives the commit writes by itself', async () => {
    const resume = signal();
    const [later] = await db.transaction(() => [
      resume.received.then(() => add('later').then(() => currentTransaction())),
    ]);
    resume.send();
    expect([await later, await bodies()]).toEqual([undefined, ['later']]);
  });

  test('waitFor holds the commit, and rolls back when the work fails', async () => {
    await db.transaction(() =>
      currentTransaction(db).waitFor(
        sleep(5).then(() => currentTransaction(db).waitFor(sleep(5).then(() => add('kept')))),
      ),
    );
    const doomed = db.transaction(async () => {
      currentTransaction(db).waitFor(Promise.reject(failure));
      await sleep(5);
      await add('lost');
    });
    expect([await codeOf(doomed), await bodies()]).toEqual(['MINE', ['kept']]);
  });

  test('work given to waitFor is undone with a transaction that fails before it starts', async () => {
    let wasOpen;
    await failing(() =>
      currentTransaction(db).waitFor(
        sleep(5).then(() => ((wasOpen = Boolean(currentTransaction())), add('a'))),
      ),
    );
    expect([wasOpen, await bodies()]).toEqual([true, []]);
  });

  test('a failed callback is reported, and neither stops the others nor fails the commit', async () => {
    await db.transaction(() => {
      db.afterCommit(() => Promise.reject(failure));
      db.afterCommit(() => add('second'));
    });
    expect([reported, await bodies()]).toEqual([[failure], ['second']]);
  });

  test('an after-rollback callback can write', async () => {
    await failing(() => db.afterRollback(() => add('cleaned')));
    expect(await bodies()).toEqual(['cleaned']);
  });

  test('with no transaction, afterCommit runs at once and afterRollback never', () => {
    const calls = [];
    db.afterCommit(() => calls.push('commit'));
    db.afterRollback(() => calls.push('rollback'));
    expect(calls).toEqual(['commit']);
  });

  test('outsideTransaction reads and writes past the transaction', async () => {
    const writes = [];
    await failing(async () => {
      await add('inside');
      expect(await db.outsideTransaction(bodies)).toEqual([]);
      writes.push(db.outsideTransaction(() => add('outside')));
    });
    await Promise.all(writes);
    expect(await bodies()).toEqual(['outside']);
  });

  test("outsideTransaction leaves another connection's transaction in force", async () => {
    const other = await open('sqlite');
    await other.schema.create('marks', (table) => table.id());
    const inner = () =>
      db.outsideTransaction(async () => {
        expect(currentTransaction(db)).toBeUndefined();
        await other.table('marks').insert({});
        throw failure;
      });
    expect(await codeOf(db.transaction(() => other.transaction(inner)))).toBe('MINE');
    expect(await other.table('marks').count()).toBe(0);
  });

  test('a failed statement in a nested transaction leaves the outer one usable', async () => {
    await db.transaction(async () => {
      await add('a');
      expect(await codeOf(db.transaction(() => add('a')))).toBe('E_UNIQUE_VIOLATION');
      await add('b');
    });
    expect(await bodies()).toEqual(['a', 'b']);
  });

  test('a caught failure never ends in a commit that silently saved nothing', async () => {
    const calls = [];
    const outcome = await codeOf(
      db.transaction(async () => {
        await add('a');
        db.afterCommit(() => calls.push('committed'));
        await add('a').catch(() => {});
      }),
    );
    const expected =
      dialect === 'postgres' ? ['E_TRANSACTION_ABORTED', [], []] : ['no error', ['a'], ['committed']];
    expect([outcome, await bodies(), calls]).toEqual(expected);
  });

  test("Kysely's own transactions nest in the ambient one, and the ordinary handle joins them", async () => {
    const own = db.kysely.transaction().execute(async (transaction) => {
      await transaction.insertInto('notes').values({ body: 'a' }).execute();
      await add('b');
      throw failure;
    });
    expect(await codeOf(own)).toBe('MINE');
    await failing(async () => {
      const controlled = await db.kysely.startTransaction().execute();
      await controlled.insertInto('notes').values({ body: 'c' }).execute();
      await controlled.commit().execute();
    });
    await db.kysely
      .transaction()
      .setIsolationLevel('serializable')
      .execute(() => add('d'));
    expect(await bodies()).toEqual(['d']);
  });

  test('bad options and transactions in SQL are refused', async () => {
    const attempts = [{ attempts: 0 }, 3, { isolation: 'x; drop table notes' }, { tries: 2 }].map((options) =>
      codeOf(db.transaction(() => {}, options)),
    );
    expect(await Promise.all(attempts)).toEqual([
      'E_OPTION_INVALID',
      'E_OPTION_INVALID',
      'E_OPTION_INVALID',
      'E_OPTION_UNKNOWN',
    ]);
    for (const text of ['BEGIN', '/* now */ COMMIT', '-- now\nbegin', '/**/ rollback', 'abort']) {
      expect(await codeOf(db.statement(text))).toBe('E_QUERY_INVALID');
    }
    await db.statement('-- commit\nselect 1');
    expect(await codeOf(db.transaction(() => db.statement('commit')))).toBe('E_QUERY_INVALID');
  });

  test('rows locked for update are not changed twice from one reading', async () => {
    await add('counter');
    const increment = async () =>
      db.table('notes').update({ n: (await db.table('notes').lockForUpdate().value('n')) + 1 });
    await Promise.all(Array.from({ length: 12 }, () => db.transaction(increment)));
    expect(await db.transaction(() => db.table('notes').sharedLock().value('n'))).toBe(12);
  });

  if (dialect === 'sqlite') return;

  test('a locked row can be skipped, or refused at once', async () => {
    await db.table('notes').insert([{ body: 'a' }, { body: 'b' }]);
    await db.transaction(async () => {
      await db.table('notes').where('body', 'a').lockForUpdate().first();
      const other = (options) =>
        db.outsideTransaction(() =>
          db.transaction(() => db.table('notes').lockForUpdate(options).pluck('body')),
        );
      expect([await other({ skipLocked: true }), await codeOf(other({ noWait: true }))]).toEqual([
        ['b'],
        'E_LOCK_TIMEOUT',
      ]);
    });
  });

  test('the isolation level decides whether a commit of others shows', async () => {
    const sees = (isolation) =>
      db.transaction(
        async () => {
          const before = await bodies();
          await db.outsideTransaction(() => add(isolation));
          return (await bodies()).length > before.length;
        },
        { isolation },
      );
    expect([await sees('read committed'), await sees('repeatable read')]).toEqual([true, false]);
  });

  /** Two transactions that take two rows in opposite order. */
  async function deadlock(options, second = (update) => update()) {
    await db.table('notes').insert([{ body: 'a' }, { body: 'b' }]);
    const holds = { a: signal(), b: signal() };
    const bump = (body) => db.table('notes').where('body', body).increment('n');
    const run = (mine, theirs) =>
      db.transaction(async () => {
        await bump(mine).then(holds[mine].send);
        await holds[theirs].received;
        await second(() => bump(theirs), mine);
      }, options);
    const outcomes = await Promise.all([codeOf(run('a', 'b')), codeOf(run('b', 'a'))]);
    return [
      outcomes.sort((a, b) => a.localeCompare(b)),
      await db.table('notes').sum('n'),
      await db.table('notes').count(),
    ];
  }

  test('a deadlock fails one transaction', async () => {
    expect(await deadlock()).toEqual([['E_DEADLOCK', 'no error'], 2, 2]);
  });

  test('a deadlock is tried again when asked', async () => {
    expect(await deadlock({ attempts: 3 })).toEqual([['no error', 'no error'], 4, 2]);
  });

  test('after a deadlock that was caught, later writes do not commit by themselves', async () => {
    const carryOn = (update, mine) => update().catch(() => add(`after ${mine}`));
    expect(await deadlock({}, carryOn)).toEqual([['E_TRANSACTION_ABORTED', 'no error'], 2, 2]);
  });
});
