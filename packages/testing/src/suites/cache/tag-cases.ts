import assert from 'node:assert/strict';
import { heldCallback, type CacheCases } from './cache-case.js';

export const tagCases: CacheCases = {
  async 'flushes every entry that has the tag, and no other'({ cache, other }) {
    await cache.tags(['people', 'artists']).put('John', 1, 60);
    await cache.tags(['people', 'authors']).forever('Anne', 2);
    await cache.tags('artists').put('John', 3, 60);
    await cache.put('John', 4, 60);
    assert.equal(await other.tags(['people', 'artists']).get('John'), 1);
    await other.tags('people').flush();
    assert.equal(await cache.tags(['people', 'artists']).has('John'), false);
    assert.equal(await cache.tags(['people', 'authors']).forget('Anne'), false);
    assert.deepEqual([await cache.tags('artists').get('John'), await cache.get('John')], [3, 4]);
  },

  async 'takes tags in any order, and keeps apart sets that would join to the same text'({ cache }) {
    await cache.tags(['a', 'b']).put('key', 1, 60);
    assert.equal(await cache.tags(['b', 'a', 'b']).get('key'), 1);
    assert.equal(await cache.tags('b').tags('a').get('key'), 1);
    for (const name of ['a,b', 'a|b', 'a","b', 'a']) assert.equal(await cache.tags(name).has('key'), false);
  },

  async 'does not bring flushed entries back when the tag is used again'({ cache }) {
    const tagged = cache.tags('tag');
    await tagged.putMany({ old: 1, both: 1 });
    await tagged.flush();
    await tagged.put('both', 2);
    assert.deepEqual(await tagged.many(['old', 'both']), { old: undefined, both: 2 });
    await cache.flush();
    assert.equal(await tagged.has('both'), false);
  },

  async 'keeps a tag for as long as its longest entry'({ cache, travel }) {
    const tagged = cache.tags('tag');
    await tagged.put('short', 1, 60);
    await tagged.put('long', 2, '1d');
    await tagged.put('short', 1, 60);
    travel(86_399);
    assert.deepEqual(await tagged.many(['short', 'long']), { short: undefined, long: 2 });
  },

  async 'does not serve a value whose computation a flush overtook'({ cache, other }) {
    const slow = heldCallback('old');
    const before = cache.tags(['tenant', 'reports']).remember('report', 60, slow.run);
    await slow.started;
    await other.tags('tenant').flush();
    slow.finish();
    assert.equal(await before, 'old');
    assert.equal(await cache.tags(['tenant', 'reports']).has('report'), false);
  },

  async 'lets a caller after a flush neither wait for the old computation nor lose to it'({ cache, other }) {
    const tagged = cache.tags('tenant');
    const slow = heldCallback('old');
    const before = tagged.remember('report', 60, slow.run);
    await slow.started;
    await other.tags('tenant').flush();
    assert.equal(await tagged.remember('report', 60, () => 'new'), 'new');
    slow.finish();
    await before;
    assert.equal(await tagged.get('report'), 'new');
  },

  async 'leaves no value out of the reach of a later flush, when writes and flushes race'({ cache, other }) {
    for (let round = 0; round < 10; round++) {
      await Promise.all([cache.tags('tag').put('key', round, 60 * 2 ** round), other.tags('tag').flush()]);
      await other.tags('tag').flush();
      assert.equal(await cache.tags('tag').has('key'), false);
    }
  },
};
