import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { withContext } from '@tenonjs/contracts/context';
import { createAsyncCodec } from '@tenonjs/contracts/support';
import { decodePayload, nameOfJob, openEnvelope, seal } from '../src/envelope.js';
import { Job } from '../src/index.js';

class SendInvoice extends Job {
  static jobName = 'invoices.send';
  tries = 5;
  timeout = '2m';
  backoff = [10, '1m'];
  queue = 'mail';

  constructor(
    readonly orderId,
    readonly details,
  ) {
    super();
  }

  handle() {}
}

const codec = createAsyncCodec();
const json = readFileSync(new URL('fixtures/envelope-v1.json', import.meta.url), 'utf8');
const fields = {
  orderId: 9007199254740993n,
  details: {
    due: new Date('2024-02-29'),
    totals: new Map([['EUR', '19.90']]),
    tags: new Set(['new']),
    logo: Buffer.from([0x89, 0x50, 0x4e, 0x47]),
    note: undefined,
  },
};

test('reads the envelope of the first release, also with a field that a later one added', async () => {
  for (const text of [json, json.replace('{', '{ "batchId": "b1",')]) {
    const job = { id: 'id', envelope: text };
    const envelope = openEnvelope(job);
    expect(envelope).toMatchObject({ name: 'invoices.send', tries: 5, timeoutMs: 120_000 });
    expect(await decodePayload(job, envelope, codec)).toStrictEqual(fields);
  }
});

test("writes that envelope, with the job's options apart from its payload", () => {
  const job = new SendInvoice(fields.orderId, fields.details);
  const stored = withContext({ requestId: 'request-1' }, () => seal(job, {}, codec));
  expect(stored).toEqual({
    ...JSON.parse(json),
    id: stored.id,
    dispatchedAt: expect.stringMatching(/^\d{4}-.*Z$/),
  });
});

test("a subclass is stored under its own name, not its parent's jobName", () => {
  class SendReminder extends SendInvoice {}
  expect(nameOfJob(new SendReminder())).toBe('SendReminder');
});

test("a field that would hide one of Job's own members is refused", () => {
  class Login extends SendInvoice {
    attempts = 3;
  }
  expect(() => seal(new Login(), {}, codec)).toThrow(
    expect.objectContaining({ code: 'E_JOB_INVALID', message: expect.stringContaining('"attempts"') }),
  );
});

test('an option that would have no effect is refused', () => {
  class Misplaced extends SendInvoice {
    static tries = 3;
  }
  class Foreign extends SendInvoice {
    retryUntil() {}
  }
  expect(() => seal(new Misplaced(), {}, codec)).toThrow('Misplaced.tries is static');
  expect(() => seal(new Foreign(), {}, codec)).toThrow('Foreign sets retryUntil');
});
