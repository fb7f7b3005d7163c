import { describe, expect, test } from '@jest/globals';
import { token } from '@tenonjs/contracts';
import { createQueue, Job, JobFailed, WorkerErrorOccurred } from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { coded, jobThat, setUp } from './set-up.js';

const failure = new Error('the mailer is down');
const fail = () => Promise.reject(failure);

describeEachDialect(describe, (dialect) => {
  test('a job is retried after each backoff, the last one repeating, and then fails for good', async () => {
    const attempts = [];
    const Flaky = jobThat((job) => fail(attempts.push([job.jobId, job.attempts])), {
      tries: 4,
      backoff: [100, '1h'],
    });
    const { queue, drain, makeDue, emitted, rows } = await setUp(dialect, { jobs: [Flaky] });
    const id = await Flaky.dispatch().onQueue('mail');
    for (let tried = 1; tried <= 4; tried++) {
      await drain({ queues: ['mail'] });
      expect(attempts).toHaveLength(tried);
      await makeDue();
    }

    expect(attempts).toEqual([1, 2, 3, 4].map((attempt) => [id, attempt]));
    expect(emitted.filter((event) => event.error)).toMatchObject([
      { type: 'JobAttemptFailed', attempts: 1, delayMs: 100_000, error: failure },
      { type: 'JobAttemptFailed', attempts: 2, delayMs: 3_600_000 },
      { type: 'JobAttemptFailed', attempts: 3, delayMs: 3_600_000 },
      { type: 'JobFailed', attempts: 4, jobId: id, jobName: 'TestJob', queue: 'mail', error: failure },
    ]);
    expect(await rows()).toEqual([]);
    const [failed] = await queue.failed();
    expect(failed).toMatchObject({ id, name: 'TestJob', queue: 'mail' });
    expect(failed.error).toMatch(/^Error: the mailer is down\n {4}at /);
    // The server shares this machine's clock, so only a time zone or a unit could put it this far out.
    expect(Math.abs(failed.failedAt - Date.now())).toBeLessThan(600_000);
  });

  test('an unknown or unreadable job goes whole to the failed jobs, and the worker goes on', async () => {
    const Known = jobThat(() => {});
    const { db, drain, emitted, rows } = await setUp(dialect, { jobs: [Known] });
    const damage = async (change) => {
      const id = await Known.dispatch();
      const { envelope } = (await rows()).at(-1);
      await db
        .table('jobs')
        .where('job_id', id)
        .update({ envelope: change(envelope) });
    };
    await jobThat(() => {}, {}, 'Renamed').dispatch(7);
    await damage((json) => json.slice(0, 20));
    await damage(() => 'null');
    await damage((json) => json.replace('"version":1', '"version":2'));
    await damage((json) => json.replace('"Undefined"', '"Model"'));
    await damage((json) => json.replace('"version":1', '"version":1,"tries":"many"'));
    const envelopes = (await rows()).map((row) => row.envelope);
    await Known.dispatch();
    await drain({ tries: 3 });

    expect((await rows('failed_jobs')).map((row) => row.envelope)).toEqual(envelopes);
    expect(emitted.map((event) => event.error?.code ?? event.type)).toEqual([
      'E_JOB_UNKNOWN',
      ...Array(5).fill('E_JOB_UNREADABLE'),
      'JobProcessing',
      'JobProcessed',
    ]);
  });

  test('whatever a job throws is recorded', async () => {
    const circular = new Error('circle');
    circular.cause = circular;
    const thrown = [
      new Error(`\0 \ud800 🧾 ${'🧾'.repeat(100_000)}`, { cause: new TypeError('underneath') }),
      'text',
      undefined,
      Object.create(null),
      circular,
      Object.assign(new Error('401'), { headers: { authorization: 'hunter2' } }),
    ];
    const Throws = jobThat((job) => Promise.reject(thrown[job.value]));
    const { queue, drain, errors } = await setUp(dialect, { jobs: [Throws] });
    for (const index of thrown.keys()) await Throws.dispatch(index);
    await drain();

    const texts = (await queue.failed()).map((job) => job.error).reverse();
    expect([texts.length, errors]).toEqual([thrown.length, []]);
    expect(texts[0]).toContain('Caused by: TypeError: underneath');
    expect(texts[1]).toContain('[E_NON_ERROR_THROWN]: Something other than an Error was thrown: text');
    expect(texts[5]).not.toContain('hunter2');
  });

  test('a job that cannot be recorded as failed stays in the queue', async () => {
    const Fails = jobThat(fail);
    const { db, queue, events, rows, errors, outcomes } = await setUp(dialect, { jobs: [Fails] });
    await Fails.dispatch();
    await db.schema.drop('failed_jobs');
    const stop = new AbortController();
    events.listen(WorkerErrorOccurred, () => stop.abort());
    await queue.work({ signal: stop.signal });
    expect([errors, outcomes()]).toEqual([[coded('E_QUEUE_NOT_INSTALLED')], []]);
    expect(await rows()).toHaveLength(1);
  });

  test('a retried job has its id, its queue and all its tries again, once however many retry it', async () => {
    const attempts = [];
    const Flaky = jobThat((job) => attempts.push([job.jobId, job.attempts]) < 3 && fail(), { tries: 2 });
    const { queue, drain, target } = await setUp(dialect, { jobs: [Flaky] });
    const id = await Flaky.dispatch().onQueue('mail');
    await drain({ queues: ['mail'] });

    const other = await setUp(dialect, { target });
    const retried = await Promise.all([queue.retry(id), other.queue.retry(id), queue.retry('unknown')]);
    expect(retried.filter(Boolean)).toHaveLength(1);
    await drain({ queues: ['mail'] });
    expect(attempts).toEqual([1, 2, 1].map((attempt) => [id, attempt]));
    expect(await queue.failed()).toEqual([]);
  });

  test('retryAll takes the failed jobs of its own table, oldest first, page after page', async () => {
    const Fails = jobThat(fail);
    const { db, queue, drain, rows } = await setUp(dialect, { jobs: [Fails] });
    await using neighbour = createQueue({ driver: databaseDriver({ db, table: 'other_jobs' }) });
    await neighbour.install();
    await neighbour.push(new Fails());
    await neighbour.work({ once: true });
    await Fails.dispatch();
    await drain();
    const [, { id: _id, ...row }] = await rows('failed_jobs');
    const ids = Array.from({ length: 500 }, (_, index) => `copy-${index}`);
    await db.table('failed_jobs').insert(ids.map((id) => ({ ...row, job_id: id })));

    expect((await queue.failed({ limit: 2 })).map((job) => job.id)).toEqual(['copy-499', 'copy-498']);
    await expect(queue.retry(undefined)).rejects.toEqual(coded('E_OPTION_INVALID'));
    expect(await queue.retryAll()).toBe(501);
    expect((await rows()).map((job) => job.job_id)).toEqual([row.job_id, ...ids]);
    expect(await neighbour.failed()).toHaveLength(1);
  });
});

describe('a job that fails for good', () => {
  const Alerts = token('Alerts');

  test('has failed() run once, after the last try, with the error and its injected values, before JobFailed', async () => {
    const calls = [];
    class Import extends Job {
      static injectMethods = { failed: [Alerts] };
      tries = 2;
      constructor(readonly importId) {
        super();
      }
      handle() {
        return fail();
      }
      failed(error, alerts) {
        calls.push([this.importId, this.attempts, error, alerts]);
      }
    }
    const { drain, events } = await setUp('sqlite', { jobs: [Import], resolve: async () => 'pager' });
    events.listen(JobFailed, () => calls.push('JobFailed'));
    await Import.dispatch(7);
    await drain();
    expect(calls).toEqual([[7, 2, failure, 'pager'], 'JobFailed']);
  });

  test('is recorded with its own error when failed() throws too', async () => {
    const hookFailure = new Error('no pager either');
    class Import extends jobThat(fail) {
      failed() {
        throw hookFailure;
      }
    }
    const { queue, drain, errors } = await setUp('sqlite', { jobs: [Import] });
    await Import.dispatch();
    await drain();
    expect(errors).toEqual([hookFailure]);
    expect(await queue.failed()).toMatchObject([
      { name: 'Import', error: expect.stringContaining('mailer') },
    ]);
  });

  test('may do so because a dependency cannot be made', async () => {
    class Needy extends jobThat(() => {}) {
      static injectMethods = { handle: [Alerts] };
    }
    const { drain, emitted } = await setUp('sqlite', { jobs: [Needy] });
    await Needy.dispatch();
    await drain();
    expect(emitted.at(-1)).toMatchObject({ type: 'JobFailed', error: coded('E_RESOLVER_MISSING') });
  });
});
