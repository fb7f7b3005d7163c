import assert from 'node:assert/strict';
import type { Broadcaster, BroadcastMessage, Database } from '@tenonjs/contracts';
import type { SuiteCase } from '../suite-case.js';

export interface BroadcastersUnderTest {
  /** Two broadcasters that reach each other and nobody else, as two processes would. They may be one. */
  readonly sender: Broadcaster;
  readonly receiver: Broadcaster;
  /** Any database, for its transactions. */
  readonly db: Database;
  /** Called at the end of the case. */
  close?(): unknown;
}

type Messages = AsyncIterator<BroadcastMessage>;

async function take(messages: Messages, count: number): Promise<BroadcastMessage[]> {
  const taken: BroadcastMessage[] = [];
  while (taken.length < count) {
    const { done, value } = await messages.next();
    assert.ok(!done, `The subscription ended after ${taken.length} of ${count} messages.`);
    taken.push(value);
  }
  return taken;
}

/** Sends one more message, so that what did not come is known without a wait. */
async function eventsSoFar(sender: Broadcaster, messages: Messages): Promise<string> {
  await sender.publish('news', 'last');
  const events: string[] = [];
  while (events.at(-1) !== 'last') events.push((await take(messages, 1))[0]!.event);
  return events.slice(0, -1).join(' ');
}

const cases: Record<string, (bench: BroadcastersUnderTest) => Promise<void>> = {
  async 'every subscriber of a channel gets its messages, in the sending process too'({ sender, receiver }) {
    const all = await Promise.all([receiver, receiver, sender].map((each) => each.subscribe('news')));
    await sender.publish('news', 'posted', { id: 1 });
    for (const messages of all) {
      const expected = '[{"channel":"news","event":"posted","data":{"id":1}}]';
      assert.equal(JSON.stringify(await take(messages, 1)), expected);
    }
  },

  async 'channels are told apart by their exact names'({ sender, receiver }) {
    const messages = await receiver.subscribe(['news', 'sport']);
    await sender.publish(['News', 'news.1', 'new', 'private-news'], 'other');
    await sender.publish(['sport', 'weather', 'sport'], 'goal');
    assert.equal(await eventsSoFar(sender, messages), 'goal');
  },

  async 'a burst arrives once and in order'({ sender, receiver }) {
    const messages = await receiver.subscribe('news');
    const numbers = Array.from({ length: 1500 }, (_, index) => index);
    const arriving = take(messages, numbers.length);
    await Promise.all(numbers.map((number) => sender.publish('news', 'counted', number)));
    assert.equal((await arriving).map(({ data }) => data).join(), numbers.join());
    assert.equal(await eventsSoFar(sender, messages), '');
  },

  async 'any text arrives as it was sent'({ sender, receiver }) {
    const messages = await receiver.subscribe('news');
    const text = `\0\r\n\ndata: '"\\ 😀 \ud800 ${'é'.repeat(32_000)}`;
    const data: unknown = { text, ...JSON.parse('{"__proto__":{"admin":true}}') };
    await sender.publish('news', 'posted', data);
    assert.equal(JSON.stringify((await take(messages, 1))[0]!.data), JSON.stringify(data));
  },

  async 'nothing is kept for a later subscriber, and listening can start again'({ sender, receiver }) {
    for (let round = 0; round < 2; round++) {
      await sender.publish('news', 'early');
      // A round trip on another channel, after which the early message is certainly past.
      const other = await receiver.subscribe('other');
      await sender.publish('other', 'passed');
      await take(other, 1);
      await other.return?.();
      const messages = await receiver.subscribe('news');
      assert.equal(await eventsSoFar(sender, messages), '');
      await messages.return?.();
    }
  },

  async 'a signal ends a read that is waiting'({ receiver }) {
    const stop = new AbortController();
    const reading = (await receiver.subscribe('news', { signal: stop.signal })).next();
    stop.abort();
    assert.equal((await reading).done, true);
  },

  async 'a message waits for the commit, and is dropped by a rollback'({ sender, receiver, db }) {
    const messages = await receiver.subscribe('news');
    const undone = (): Promise<void> =>
      assert.rejects(
        db.transaction(async () => {
          await sender.publish('news', 'undone');
          throw new Error('Changed my mind.');
        }),
        /Changed my mind/,
      );
    await undone();
    await db.transaction(async () => {
      await db.transaction(() => sender.publish('news', 'nested'));
      await undone();
      await sender.publish('news', 'outer');
      assert.equal(await db.outsideTransaction(() => eventsSoFar(sender, messages)), '');
    });
    assert.equal(await eventsSoFar(sender, messages), 'nested outer');
  },
};

/** `create` is called for each case. */
export function broadcastSuite(
  create: () => BroadcastersUnderTest | Promise<BroadcastersUnderTest>,
): SuiteCase[] {
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const bench = await create();
      await check(bench).finally(() => bench.close?.());
    },
  }));
}
