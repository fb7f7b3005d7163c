import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SealedJob } from '@tenonjs/contracts';
import { assertSame, recorder, type QueueCases } from './queue-case.js';

const ROLL_BACK = new Error('Roll back.');

/** For every driver, also one that runs its jobs at once. */
export const dispatchCases: QueueCases = {
  async 'a job runs after its commit, and never after a rollback'(bench) {
    const { queue, db } = bench;
    const { job, ran, drain } = recorder(bench);
    await db.transaction(async () => {
      await queue.push(job('committed'));
      assertSame(ran, []);
    });
    const undone = db.transaction(async () => {
      await queue.push(job('undone'));
      await queue.pushSealed([queue.seal(job('undone too'))]);
      throw ROLL_BACK;
    });
    await assert.rejects(undone, /Roll back/);
    await drain();
    assertSame(ran, ['committed']);
  },

  async 'a savepoint takes its own jobs with it, and a forgotten await loses none'(bench) {
    const { queue, db } = bench;
    const { job, ran, drain } = recorder(bench);
    await db.transaction(async () => {
      await db.transaction(() => void queue.push(job('kept')));
      const undone = db.transaction(() => {
        void queue.push(job('undone'));
        throw ROLL_BACK;
      });
      await assert.rejects(undone, /Roll back/);
      void queue.push(job('outer'));
    });
    await drain();
    assertSame(ran, ['kept', 'outer']);
  },

  async 'work that outlives its rolled-back transaction cannot dispatch'(bench) {
    const { queue, db } = bench;
    const { job, ran, drain } = recorder(bench);
    let resume!: () => void;
    let late!: Promise<string>;
    const undone = db.transaction(() => {
      late = new Promise<void>((resolve) => (resume = resolve)).then(() => queue.push(job('late')));
      throw ROLL_BACK;
    });
    await assert.rejects(undone, /Roll back/);
    resume();
    await assert.rejects(late);
    await drain();
    assertSame(ran, []);
  },

  async 'a payload keeps its types'(bench) {
    const { job, ran, drain } = recorder(bench);
    await bench.queue.push(
      job([new Date(5), new Map([['€', new Set([2n ** 70n])]]), Buffer.from([0, 255]), '\0\ud800']),
    );
    await drain();
    const [date, map, bytes, text] = ran[0] as [Date, Map<string, Set<bigint>>, Buffer, string];
    assertSame(
      [date.getTime(), map.get('€')?.has(2n ** 70n), bytes.toString('hex'), text],
      [5, true, '00ff', '\0\ud800'],
    );
  },

  async 'a job gets its tries, and then joins the failed jobs under its id'(bench) {
    const { job, ran, drain } = recorder(bench, () => Promise.reject(new Error('No luck.')));
    const sealed = bench.queue.seal(job('try'), { tries: 3 });
    await bench.queue.pushSealed([sealed]);
    await drain();
    const [failed, ...others] = await bench.driver.failed(10);
    assertSame([ran, failed?.id, others], [['try', 'try', 'try'], sealed.envelope.id, []]);
    assert.match(failed!.error, /No luck/);
  },

  async 'a hook hears each outcome while the job is still held, and can queue a successor'(bench) {
    const { queue, driver } = bench;
    const { job, ran, drain } = recorder(bench, (value) => assert.notEqual(value, 'fails'));
    const heard: string[] = [];
    queue.addHook<{ skip?: boolean; next?: SealedJob }>('suite', {
      starting: (_job, { skip }) => ({ skip }),
      async settled(_job, { next }, { status }) {
        heard.push((await driver.size('default')).running > 0 ? status : 'already gone');
        if (next) await queue.pushSealed([next]);
      },
    });
    const last = queue.seal(job('fails'), { metadata: { suite: {} } });
    const middle = queue.seal(job('skipped'), { metadata: { suite: { skip: true, next: last } } });
    await queue.push(job('first'), { metadata: { suite: { next: middle } } });
    await drain();
    assertSame(
      [ran, heard],
      [
        ['first', 'fails'],
        ['succeeded', 'skipped', 'failed'],
      ],
    );
  },
};

export const workerCases: QueueCases = {
  async 'a delay outlasts the commit'(bench) {
    const { job, ran, drain } = recorder(bench);
    await bench.db.transaction(() => bench.queue.push(job('later'), { delay: '1h' }));
    await drain();
    assertSame([ran, await bench.driver.size('default')], [[], { waiting: 0, delayed: 1, running: 0 }]);
  },

  async 'sealed jobs that are pushed twice run once each, with several workers at once'(bench) {
    const { queue, db } = bench;
    const { job, ran } = recorder(bench, () => sleep(1));
    const values = Array.from({ length: 30 }, (_, index) => index);
    const sealed = JSON.parse(JSON.stringify(values.map((value) => queue.seal(job(value))))) as SealedJob[];
    await queue.pushSealed(sealed);
    await db.transaction(() => queue.pushSealed(sealed));
    await Promise.all([1, 3].map((concurrency) => queue.work({ stopWhenEmpty: true, concurrency })));
    assertSame(
      (ran as number[]).sort((a, b) => a - b),
      values,
    );
  },
};
