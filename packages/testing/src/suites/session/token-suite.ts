import assert from 'node:assert/strict';
import { randomBytes, randomUUID } from 'node:crypto';
import type { SuiteCase } from '../suite-case.js';

interface StoredToken {
  readonly id: string;
  readonly hash: string;
  readonly provider: string;
  readonly userId: string;
  readonly name: string;
  readonly abilities: readonly string[];
  readonly createdAt: number;
  readonly expiresAt: number | undefined;
  readonly lastUsedAt: number | undefined;
}

/** The `TokenDriver` of `@tenonjs/auth`. */
export interface TokenDriverUnderTest {
  insert(record: StoredToken): Promise<void>;
  find(hash: string): Promise<StoredToken | undefined>;
  list(provider: string, userId: string): Promise<StoredToken[]>;
  remove(hashes: readonly string[]): Promise<number>;
  touch(hash: string, now: number): Promise<void>;
  prune(now: number): Promise<number>;
}

type Add = (changes?: Partial<StoredToken>) => Promise<StoredToken>;

const NOW = 4_000_000_000_123;

const cases: Record<string, (driver: TokenDriverUnderTest, add: Add) => Promise<void>> = {
  async 'finds a token by its hash, exactly as it was stored'(driver, add) {
    const abilities = Array.from({ length: 100 }, (_, index) => `${index}"\\,${'語'.repeat(249)}`);
    const records = [
      await add({ abilities: [] }),
      await add({ name: '😀'.repeat(255), abilities, expiresAt: 8.64e15 }),
    ];
    for (const record of records) assert.deepEqual({ ...(await driver.find(record.hash)) }, record);
    assert.equal(await driver.find('0'.repeat(64)), undefined);
  },

  async "lists one owner's tokens, and tells owners apart by case, space and provider"(driver, add) {
    const userId = `a-${randomUUID()}`;
    const own = [await add({ userId }), await add({ userId })];
    for (const other of [userId.toUpperCase(), `${userId} `]) await add({ userId: other });
    await add({ userId, provider: 'Users' });
    const listed = await driver.list('users', userId);
    assert.deepEqual(listed.map(({ id }) => id).sort(), own.map(({ id }) => id).sort());
  },

  async 'removes the named tokens, and counts those that were there'(driver, add) {
    const [first, second, kept] = [await add(), await add(), await add()];
    assert.equal(await driver.remove([]), 0);
    assert.equal(await driver.remove([first.hash, second.hash, '0'.repeat(64)]), 2);
    assert.deepEqual(
      [await driver.find(first.hash), (await driver.find(kept.hash))?.id],
      [undefined, kept.id],
    );
  },

  async 'records a use, but never brings back a token that was revoked'(driver, add) {
    const { hash } = await add();
    await driver.touch(hash, NOW + 1);
    assert.equal((await driver.find(hash))?.lastUsedAt, NOW + 1);
    await driver.remove([hash]);
    await driver.touch(hash, NOW + 2);
    assert.equal(await driver.find(hash), undefined);
  },

  async 'prunes the tokens that have expired, and no other'(driver, add) {
    await driver.prune(NOW);
    const records = [await add({ expiresAt: NOW }), await add({ expiresAt: NOW + 1 }), await add()];
    assert.equal(await driver.prune(NOW), 1);
    const left = await Promise.all(records.map(({ hash }) => driver.find(hash)));
    assert.deepEqual(left.map(Boolean), [false, true, true]);
  },
};

/** The cases prune at a time far ahead: give them a store of their own. */
export function tokenSuite(factory: () => TokenDriverUnderTest | Promise<TokenDriverUnderTest>): SuiteCase[] {
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const driver = await factory();
      await check(driver, async (changes) => {
        const owner = { provider: 'users', userId: randomUUID(), name: 'default', abilities: ['*'] };
        const times = { createdAt: NOW, expiresAt: undefined, lastUsedAt: undefined };
        const record = {
          id: randomUUID(),
          hash: randomBytes(32).toString('hex'),
          ...owner,
          ...times,
          ...changes,
        };
        await driver.insert(record);
        return record;
      });
    },
  }));
}
