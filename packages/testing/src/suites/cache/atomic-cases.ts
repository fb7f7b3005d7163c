import assert from 'node:assert/strict';
import { heldCallback, race, type CacheCases } from './cache-case.js';

export const atomicCases: CacheCases = {
  async 'lets one of many add a key, and another once it has expired'(bench) {
    for (let round = 0; round < 5; round++) {
      const added = await race(bench, 10, (cache, index) => cache.add('key', index, 60));
      assert.equal(added.filter(Boolean).length, 1);
      assert.equal(await bench.cache.get('key'), added.indexOf(true));
      bench.travel(60);
    }
  },

  async 'gives a pulled value to one of many'(bench) {
    await bench.cache.put('key', 'prize', 60);
    assert.deepEqual((await race(bench, 10, (cache) => cache.pull('key'))).filter(Boolean), ['prize']);
  },

  async 'loses no increment, and gives each a number of its own'(bench) {
    const seen = new Set<number>();
    await race(bench, 4, async (cache) => {
      for (let step = 0; step < 15; step++) seen.add(await cache.increment('count'));
    });
    assert.deepEqual([seen.size, await bench.cache.get('count')], [60, 60]);
  },

  async 'keeps the place of a count among the changes to its key'({ cache }) {
    const counts = await Promise.all([cache.increment('key'), cache.put('key', 20), cache.increment('key')]);
    assert.deepEqual(counts, [1, true, 21]);
  },

  async 'counts up and down from a stored number, and refuses anything else'({ cache }) {
    await cache.putMany({ count: 10, text: '10' });
    assert.deepEqual([await cache.increment('count', 5), await cache.decrement('count', 20)], [15, -5]);
    assert.equal(await cache.decrement('new'), -1);
    await assert.rejects(cache.increment('text'), { code: 'E_CACHE_NOT_A_NUMBER' });
    assert.equal(await cache.get('text'), '10');
  },

  async 'gives a counter its expiry as it is made, also just after the last one expired'({ cache, travel }) {
    for (const entries of [cache, cache.tags('tag'), cache]) {
      assert.equal(await entries.increment('count', 1, 60), 1);
      travel(59);
      assert.equal(await entries.increment('count', 1, 60), 2);
      travel(1);
      assert.equal(await entries.has('count'), false);
    }
  },

  async 'adds and counts afresh under a flushed tag'({ cache }) {
    const tagged = cache.tags('tag');
    await tagged.putMany({ count: 5, key: 'old' });
    assert.deepEqual([await tagged.increment('count'), await tagged.add('key', 'new')], [6, false]);
    await tagged.flush();
    assert.deepEqual([await tagged.increment('count'), await tagged.add('key', 'new')], [1, true]);
    assert.deepEqual(await tagged.many(['count', 'key']), { count: 1, key: 'new' });
  },

  async 'computes a cold key once for all who share the store'(bench) {
    const slow = heldCallback('value');
    const results = race(bench, 10, (cache) => cache.remember('key', 60, slow.run));
    await slow.started;
    setTimeout(slow.finish, 50);
    assert.deepEqual([new Set(await results), slow.calls()], [new Set(['value']), 1]);
  },

  async 'gives a lock to one of many, and keeps it through a flush'(bench) {
    const taken = await race(bench, 10, (cache) => cache.lock('name', 60).get());
    assert.equal(taken.filter(Boolean).length, 1);
    await bench.cache.flush();
    await bench.cache.forget('name');
    assert.equal(await bench.other.lock('name', 60).get(), false);
  },

  async 'lets only the owner release or extend a lock, from anywhere'({ cache, other, travel }) {
    const [mine, theirs] = [cache.lock('name', 60), other.lock('name', 60)];
    await mine.get();
    assert.deepEqual([await theirs.release(), await theirs.extend(600)], [false, false]);
    assert.deepEqual(
      [await mine.isOwnedByCurrentProcess(), await theirs.isOwnedByCurrentProcess()],
      [true, false],
    );
    assert.equal(await mine.extend(120), true);
    travel(119);
    assert.equal(await theirs.get(), false);
    assert.equal(await other.restoreLock('name', mine.owner()).release(), true);
    assert.equal(await theirs.get(), true);
  },

  async 'passes an expired lock on, out of reach of its first owner'({ cache, other, travel }) {
    const [first, second] = [cache.lock('name', 60), other.lock('name')];
    await first.get();
    travel(60);
    assert.deepEqual(
      [await first.extend(60), await second.get(), await first.release()],
      [false, true, false],
    );
    travel(1e9);
    assert.equal(await first.get(), false);
    await first.forceRelease();
    assert.equal(await first.get(), true);
  },

  async 'releases a lock after its callback, also one that throws'({ cache }) {
    const failure = new Error('The work failed.');
    await assert.rejects(
      cache.lock('name', 60).get(() => Promise.reject(failure)),
      { message: failure.message },
    );
    const inner = (): Promise<unknown> => cache.lock('name', 60).get(() => 'ran');
    assert.deepEqual(await cache.lock('name', 60).get(async () => [await inner()]), [false]);
    assert.equal(await inner(), 'ran');
  },

  async 'blocks until a lock is free, or the wait is over'({ cache, other }) {
    const holder = cache.lock('name', 60);
    await holder.get();
    await assert.rejects(other.lock('name', 60).block('20ms'), { code: 'E_CACHE_LOCK_TIMEOUT' });
    const waiting = other.lock('name', 60).block(30, () => 'ran');
    await holder.release();
    assert.equal(await waiting, 'ran');
  },

  async 'allows exactly the limit in a window, and says when the next opens'(bench) {
    const { limiter } = bench.cache;
    const results = await race(bench, 20, (cache) => cache.limiter.consume('key', 5, 60));
    const allowed = results.filter((result) => result.allowed);
    assert.deepEqual(
      allowed.map((result) => result.remaining).sort((a, b) => a - b),
      [0, 1, 2, 3, 4],
    );
    bench.travel(45.5);
    assert.deepEqual(await limiter.consume('key', 5, 60), { allowed: false, remaining: 0, availableIn: 15 });
    bench.travel(14.5);
    assert.deepEqual(await limiter.consume('key', 5, 60), { allowed: true, remaining: 4, availableIn: 60 });
  },

  async 'counts hits, runs attempts within the limit, and clears a count'({ cache: { limiter } }) {
    assert.deepEqual([await limiter.hit('key'), await limiter.remaining('key', 2)], [1, 1]);
    const attempt = (): Promise<unknown> => limiter.attempt('key', 2, () => 'ran');
    assert.deepEqual([await attempt(), await attempt(), await limiter.attempts('key')], ['ran', false, 2]);
    assert.deepEqual([await limiter.tooManyAttempts('key', 2), await limiter.availableIn('key')], [true, 60]);
    await limiter.clear('key');
    assert.deepEqual([await limiter.tooManyAttempts('key', 2), await limiter.availableIn('key')], [false, 0]);
    assert.equal((await limiter.consume('key', 0)).allowed, false);
  },
};

export const nonAtomicCases: CacheCases = {
  async 'refuses add, counters, locks and rate limits instead of pretending'({ cache }) {
    const calls = [
      () => cache.add('key', 1),
      () => cache.increment('key'),
      () => cache.tags('tag').decrement('key'),
      async () => cache.lock('key', 60).get(),
      () => cache.limiter.consume('key', 1),
    ];
    for (const call of calls) await assert.rejects(call, { code: 'E_CACHE_NOT_ATOMIC' });
    assert.deepEqual([cache.isAtomic, await cache.has('key')], [false, false]);
  },
};
