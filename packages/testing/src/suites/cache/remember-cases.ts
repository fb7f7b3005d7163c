import assert from 'node:assert/strict';
import { eventually, heldCallback, type CacheCases } from './cache-case.js';

const never = (): never => assert.fail('The callback was called.');

export const rememberCases: CacheCases = {
  async 'remembers a value until it expires, even an empty one'({ cache, other, travel }) {
    for (const value of [null, false, undefined]) {
      assert.equal(await cache.remember('key', 60, () => value), value);
      assert.equal(await other.remember('key', 60, never), value);
      travel(60);
    }
    await cache.rememberForever('key', () => 'kept');
    travel(1e9);
    assert.equal(await cache.rememberForever('key', never), 'kept');
  },

  async 'computes once for callers in one process, and gives each a copy of its own'({ cache }) {
    const slow = heldCallback({ list: [1] });
    const results = Promise.all(Array.from({ length: 20 }, () => cache.remember('key', 60, slow.run)));
    await slow.started;
    slow.finish();
    for (const result of await results) assert.equal(result.list.pop(), 1);
    assert.deepEqual([slow.calls(), await cache.get('key')], [1, { list: [1] }]);
  },

  async 'stores nothing when the callback throws, and lets the next caller try'({ cache, other }) {
    const failure = new Error('No report today.');
    await assert.rejects(
      cache.remember('key', 60, () => Promise.reject(failure)),
      { message: failure.message },
    );
    assert.equal(await other.remember('key', 60, () => 'second'), 'second');
  },

  async 'lets a callback remember its own key'({ cache }) {
    assert.equal(await cache.remember('key', 60, () => cache.remember('key', 60, () => 'inner')), 'inner');
  },

  async 'serves a stale value to every reader while one refresh runs'({ cache, travel }) {
    await cache.flexible('key', [30, 300], () => 'first');
    travel(29);
    assert.equal(await cache.flexible('key', [30, 300], never), 'first');
    travel(1);
    const refresh = heldCallback('second');
    assert.equal(await cache.flexible('key', [30, 300], refresh.run), 'first');
    await refresh.started;
    for (let reader = 0; reader < 5; reader++)
      assert.equal(await cache.flexible('key', [30, 300], refresh.run), 'first');
    refresh.finish();
    await eventually('the refresh is stored', async () => (await cache.get('key')) === 'second');
    assert.equal(refresh.calls(), 1);
  },

  async 'lets no refresh undo a put, a forget or a flush that overtook it'({ cache, other, travel }) {
    const changes = [
      ['put', () => other.put('put', 'newer'), 'newer'],
      ['forget', () => other.forget('forget'), undefined],
      ['flush', () => other.flush(), undefined],
    ] as const;
    for (const [key, change, expected] of changes) {
      await cache.flexible(key, [30, 300], () => 'first');
      travel(30);
      const refresh = heldCallback('outdated');
      await cache.flexible(key, [30, 300], refresh.run);
      await refresh.started;
      await change();
      refresh.finish();
      // A miss waits for the refresh to end. A hit does not, so that entry is looked at again below.
      assert.equal(await cache.remember(key, 60, () => undefined), expected);
      if (key === 'forget') assert.equal(await other.get('put'), 'newer');
    }
  },

  async 'stores a refresh that outlasts the stale value'({ cache, travel }) {
    await cache.flexible('key', [30, 300], () => 'first');
    travel(299);
    const refresh = heldCallback('second');
    await cache.flexible('key', [30, 300], refresh.run);
    await refresh.started;
    travel(1);
    refresh.finish();
    assert.equal(await cache.flexible('key', [30, 300], never), 'second');
  },

  async 'waits for a new value once the stale time is over'({ cache, travel }) {
    await cache.flexible('key', [30, 300], () => 'first');
    travel(300);
    assert.equal(await cache.flexible('key', [30, 300], () => 'second'), 'second');
  },
};
