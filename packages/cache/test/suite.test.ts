import { describe, expect, test } from '@jest/globals';
import { cacheSuite } from '@tenonjs/testing/suites';
import { describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import KeyvRedis from '@keyv/redis';
import { fileDriver } from '../src/drivers/file.js';
import { keyvDriver } from '../src/drivers/keyv.js';
import { memoryDriver } from '../src/drivers/memory.js';
import { redisDriver } from '../src/drivers/redis.js';
import { createCache } from '../src/index.js';
import { altered, folder } from './set-up.js';

const suiteOn = (driver, options = {}) =>
  cacheSuite(async (given) => createCache({ driver: await driver(), ...given }), options);

function certify(driver, options = {}) {
  test.each(suiteOn(driver, options))('$name', ({ run }) => expect(run()).resolves.toBeUndefined());
}

describe.each([false, true])('memory with serialize %s', (serialize) => {
  const driver = memoryDriver({ serialize });
  certify(() => driver);
});

describe('file', () => {
  const dir = folder();
  certify(() => fileDriver({ dir }));
});

describe('Keyv on a Map', () => {
  const store = new Map();
  certify(() => keyvDriver({ store }), { atomic: false });
});

describe('Keyv on an adapter that folds case, cuts keys and cannot list them', () => {
  const items = new Map();
  const name = (key) => key.toLowerCase().slice(0, 100);
  const store = {
    get: async (key) => items.get(name(key)),
    set: async (key, value) => void items.set(name(key), value),
    delete: async (key) => items.delete(name(key)),
    clear: async () => items.clear(),
  };
  certify(() => keyvDriver({ store }), { atomic: false });
});

describeWithServer(describe, 'redis')('on a Redis server', () => {
  describe('redis', () => {
    certify(async () => redisDriver({ url: await sharedServer('redis') }));
  });
  describe('Keyv', () => {
    certify(async () => keyvDriver({ store: new KeyvRedis(await sharedServer('redis')) }), { atomic: false });
  });
});

describe('the suite fails', () => {
  const faults = {
    'a swap that is not atomic': [
      /loses no increment|one of many/,
      (inner) => ({
        async swap(key, expected, next) {
          if ((await inner.get(key))?.text !== expected) return false;
          await new Promise((resolve) => setTimeout(resolve, 1));
          return inner.swap(key, inner.get(key)?.text, next);
        },
      }),
    ],
    'keys that are cut short': [
      /tells apart keys/,
      (inner) => ({
        get: (key) => inner.get(key.slice(0, 255)),
        put: (key, record) => inner.put(key.slice(0, 255), record),
      }),
    ],
    'a flush that takes everything': [
      /flushes its own keys/,
      (inner) => {
        const keys = [];
        return {
          put: (key, record) => keys.push(key) && inner.put(key, record),
          flush: () => keys.forEach((key) => inner.forget(key)),
        };
      },
    ],
    'values that are cut short': [
      /megabyte/,
      (inner) => ({
        put: (key, record) => inner.put(key, { ...record, text: record.text.slice(0, 65_535) }),
      }),
    ],
    'a forget that does nothing': [/flushes every entry that has the tag/, () => ({ forget() {} })],
    'a missing swap that is not declared': [/add a key/, () => ({ swap: undefined })],
  };

  test.each(Object.entries(faults))('%s', async (_fault, [pattern, changes]) => {
    const inner = memoryDriver();
    const driver = altered(inner, changes(inner));
    const cases = suiteOn(() => driver).filter(({ name }) => pattern.test(name));
    expect(cases).not.toEqual([]);
    for (const { run } of cases)
      await expect(run()).rejects.toMatchObject({ code: expect.stringMatching(/ERR_ASSERTION|NOT_ATOMIC/) });
  });
});
