import type { Database } from '@tenonjs/contracts';
import { check } from '../../checks/subject.js';
import { suiteOf, type Cases } from '../cases.js';
import type { SuiteCase } from '../suite-case.js';

type Row = Record<string, unknown>;

interface Table {
  where(column: string, value: unknown): Table;
  orderBy(column: string): Table;
  get(): Promise<Row[]>;
  insert(rows: Row | Row[]): Promise<unknown>;
  insertGetId(row: Row): Promise<unknown>;
  update(values: Row): Promise<number>;
  delete(): Promise<number>;
}

interface Engine {
  selectFrom(table: string): { selectAll(): { stream(chunkSize: number): AsyncIterable<unknown> } };
}

/** A connection of `@tenonjs/database`, as far as the suite calls it. */
export interface DatabaseUnderTest extends Database, AsyncDisposable {
  // oxlint-disable-next-line typescript/no-explicit-any -- the blueprint's type belongs to the database package
  readonly schema: { create(table: string, define: (table: any) => void): Promise<void> };
  table(name: string): unknown;
  select(sql: string, bindings?: readonly unknown[]): Promise<Row[]>;
}

interface Bench {
  readonly db: DatabaseUnderTest;
  readonly driver: { tryLock(): Promise<(() => Promise<void>) | undefined> };
}

interface Prepared extends Bench {
  readonly items: () => Table;
  readonly names: () => Promise<unknown[]>;
}

const UNDO = new Error('Undo.');

async function rejectsWith(code: string, work: Promise<unknown>): Promise<void> {
  (await check(work).rejects<{ code?: unknown }>()).has('code').equals(code);
}

async function undone(db: Database, work: () => Promise<unknown>): Promise<void> {
  (await check(db.transaction(() => work().then(() => Promise.reject(UNDO)))).rejects()).equals(UNDO);
}

const cases: Cases<Prepared> = {
  async 'every kind of value comes back as it was written'({ items }) {
    const full = {
      name: `'"\\ ? $1 Größe 😀`,
      parent_id: null,
      big: 9_007_199_254_740_993n,
      price: '12345678.90',
      is_new: true,
      made_at: new Date('2031-02-03T04:05:06.789Z'),
      day: '2031-02-03',
      data: [{ a: [1, null] }],
      bytes: Buffer.from([0, 255]),
    };
    const empty = {
      ...Object.fromEntries(Object.keys(full).map((name) => [name, null])),
      name: '',
      big: 1,
      is_new: false,
    };
    await items().insert([full, empty]);
    check(await items().orderBy('id').get(), 'rows').deepEquals([
      { ...full, id: 1 },
      { ...empty, id: 2 },
    ]);
  },

  async 'a write gives the new id, or the number of rows that it matched'({ items }) {
    check(
      [await items().insertGetId({ name: 'a' }), await items().insertGetId({ name: 'b' })],
      'ids',
    ).deepEquals([1, 2]);
    check(await items().where('name', 'a').update({ name: 'a' }), 'updated').equals(1);
    check(await items().where('name', 'c').delete(), 'deleted').equals(0);
  },

  async 'errors carry the code of their reason'({ db, items }) {
    await items().insert({ name: 'a' });
    await rejectsWith('E_UNIQUE_VIOLATION', items().insert({ name: 'a' }));
    await rejectsWith('E_FOREIGN_KEY_VIOLATION', items().insert({ name: 'b', parent_id: 99 }));
    await rejectsWith('E_TABLE_MISSING', db.select('select * from suite_absent'));
    await rejectsWith('E_COLUMN_MISSING', db.select('select absent from suite_items'));
  },

  async 'a transaction is hidden until it commits, and a rollback undoes it'({ db, items, names }) {
    await undone(db, () => items().insert({ name: 'undone' }));
    await db.transaction(async () => {
      await items().insert({ name: 'kept' });
      check(await names(), 'inside').deepEquals(['kept']);
      check(await db.outsideTransaction(names), 'outside').isEmpty();
    });
    check(await names(), 'names').deepEquals(['kept']);
  },

  async 'a savepoint undoes only its own work, also after a failed statement'({ db, items, names }) {
    await db.transaction(async () => {
      await items().insert({ name: 'a' });
      await undone(db, () => items().insert({ name: 'b' }));
      await rejectsWith(
        'E_UNIQUE_VIOLATION',
        db.transaction(() => items().insert({ name: 'a' })),
      );
      await items().insert({ name: 'c' });
    });
    check(await names(), 'names').deepEquals(['a', 'c']);
  },

  async 'concurrent transactions do not mix'({ db, items, names }) {
    const kept = Array.from('abcdefghijkl');
    await Promise.all(
      kept.flatMap((name) => [
        db.transaction(() => items().insert({ name })),
        undone(db, () => items().insert({ name: `not ${name}` })),
      ]),
    );
    check(await names(), 'names').deepEquals(kept);
  },

  async 'a stream gives every row, and one that is left early holds nothing'({ db, items }) {
    await items().insert(Array.from({ length: 25 }, (_, index) => ({ name: String(index) })));
    const stream = (): AsyncIterable<unknown> =>
      (db.kysely as Engine).selectFrom('suite_items').selectAll().stream(10);
    // More often than a pool has connections.
    for (let round = 0; round < 30; round++) for await (const _row of stream()) break;
    let count = 0;
    for await (const _row of stream()) count++;
    check(count, 'streamed').equals(25);
  },

  async 'the migration lock has one holder at a time'({ driver }) {
    const release = check(await driver.tryLock(), 'the first lock').isNotNull().value;
    check(await driver.tryLock(), 'the second lock').isUndefined();
    await release();
  },
};

/** `create` is called for each case, and gives a connection to an empty database. The suite closes it. */
export function databaseSuite(create: () => Bench | Promise<Bench>): SuiteCase[] {
  const prepared = Object.entries(cases).map(([name, behaviour]) => [
    name,
    async (bench: Bench) => behaviour(await prepare(bench)),
  ]);
  return suiteOf(Object.fromEntries(prepared) as Cases<Bench>, create, ({ db }) => db[Symbol.asyncDispose]());
}

async function prepare({ db, driver }: Bench): Promise<Prepared> {
  await db.schema.create('suite_items', (table) => {
    table.id();
    table.string('name').unique();
    table.foreignId('parent_id').nullable().constrained('suite_items');
    table.bigInteger('big').nullable();
    table.decimal('price', 10, 2).nullable();
    table.boolean('is_new').nullable();
    table.timestamp('made_at').nullable();
    table.date('day').nullable();
    table.json('data').nullable();
    table.binary('bytes').nullable();
  });
  const items = (): Table => db.table('suite_items') as Table;
  return {
    db,
    driver,
    items,
    names: async () => (await items().orderBy('name').get()).map(({ name }) => name),
  };
}
