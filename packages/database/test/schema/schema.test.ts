import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { codeOf, connections } from '../connections.js';

const { open } = connections();

describeEachDialect(describe, (dialect) => {
  let db;
  let schema;
  const insert = (table, row) => codeOf(db.table(table).insert(row));

  beforeAll(async () => ({ schema } = db = await open(dialect)));
  beforeEach(() => schema.dropAllTables());

  async function family(onDelete = 'cascade') {
    await schema.create('categories', (table) => {
      table.id();
      table.string('name', 10).unique();
      table.foreignId('parent_id').nullable().constrained('categories').restrictOnDelete();
    });
    await schema.create('posts', (table) => {
      table.id();
      table.bigInteger('category_id').unsigned().nullable();
      table.foreign('category_id').references('id').on('categories').onDelete(onDelete);
    });
    await db.table('categories').insert([{ name: 'a' }, { name: 'b', parent_id: 1 }, { name: 'gone' }]);
    await db.table('categories').where('name', 'gone').delete();
    await db.table('posts').insert([{ category_id: 1 }, { category_id: 2 }]);
  }

  test('creates, lists, renames and drops tables', async () => {
    await schema.create('users', (table) => {
      table.increments('id');
      table.rememberToken();
      table.timestamps();
      table.softDeletes();
      table.nullableMorphs('owner');
    });
    await schema.rename('users', 'Odd "`? name');
    expect(await schema.getColumnListing('Odd "`? name')).toEqual([
      'id',
      'remember_token',
      'created_at',
      'updated_at',
      'deleted_at',
      'owner_type',
      'owner_id',
    ]);
    expect(await db.table('Odd "`? name').insertGetId({ owner_id: 3 })).toBe(1);
    expect([
      await schema.hasTable('users'),
      await schema.hasColumn('Odd "`? name', 'id'),
      await schema.hasColumn('users', 'id'),
    ]).toEqual([false, true, false]);
    await schema.drop('Odd "`? name');
    await schema.dropIfExists('users');
    expect([await schema.getTableListing(), await codeOf(schema.drop('users'))]).toEqual([
      [],
      'E_TABLE_MISSING',
    ]);
  });

  test('defaults come back as they were given', async () => {
    const defaults = {
      string: "it's \\' ?",
      text: 'x',
      smallInteger: -3,
      bigInteger: 2n ** 60n,
      decimal: '1.50',
      float: 1e-7,
      boolean: true,
      date: '2020-01-02',
      datetime: new Date(86_400_123),
      json: { a: ["'\\"] },
      binary: Buffer.from([0, 1]),
    };
    await schema.create('things', (table) => {
      for (const [type, value] of Object.entries(defaults)) table[type](type).default(value);
      table.decimal('wide', 30, 3).default(0);
      table.integer('computed').default(db.raw('1 + 2'));
      table.timestamp('now').useCurrent();
    });
    await db.table('things').insert({});
    const { now, ...row } = await db.table('things').first();
    expect(row).toEqual({ ...defaults, wide: '0.000', computed: 3 });
    // A wrong zone would put it hours away.
    expect(Math.abs(now - Date.now())).toBeLessThan(1_800_000);
    expect(await db.table('things').where('now', now).count()).toBe(1);
  });

  test('constraints give coded errors', async () => {
    await family();
    await schema.create('pairs', (table) => {
      table.unsignedInteger('a');
      table.integer('b');
      table.primary(['a', 'b']);
    });
    expect([
      await insert('pairs', [
        { a: 1, b: 1 },
        { a: 1, b: 2 },
      ]),
      await insert('pairs', { a: 1, b: 1 }),
      await insert('pairs', { a: -1, b: 1 }),
      await insert('pairs', { a: 2 }),
      await insert('categories', { name: 'a' }),
      await insert('posts', { category_id: 9 }),
      await codeOf(db.table('categories').where('id', 1).delete()),
      await insert('pairs', { a: 2, b: 2, c: 2 }),
    ]).toEqual([
      'no error',
      'E_UNIQUE_VIOLATION',
      'E_VALUE_REFUSED',
      'E_NOT_NULL_VIOLATION',
      'E_UNIQUE_VIOLATION',
      'E_FOREIGN_KEY_VIOLATION',
      'E_FOREIGN_KEY_VIOLATION',
      'E_COLUMN_MISSING',
    ]);
  });

  test.each([
    ['cascade', [1]],
    ['set null', [1, null]],
  ])(
    'changing a column of a parent keeps the child rows, the keys and the next id (%s)',
    async (action, afterDelete) => {
      await family(action);
      await schema.table('categories', (table) => table.string('name', 50).nullable().change());
      expect(await db.table('posts').orderBy('id').pluck('category_id')).toEqual([1, 2]);
      expect(await db.table('categories').insertGetId({ name: null })).toBe(4);
      expect([
        await insert('categories', { name: 'a' }),
        await insert('categories', { parent_id: 9 }),
        await insert('posts', { category_id: 9 }),
      ]).toEqual(['E_UNIQUE_VIOLATION', 'E_FOREIGN_KEY_VIOLATION', 'E_FOREIGN_KEY_VIOLATION']);
      await db.table('categories').where('id', 2).delete();
      expect(await db.table('posts').orderBy('id').pluck('category_id')).toEqual(afterDelete);
      expect(await schema.getTableListing()).toEqual(['categories', 'posts']);
    },
  );

  test('a change that the rows do not allow leaves everything as it was', async () => {
    await family();
    expect(await codeOf(schema.table('categories', (table) => table.integer('name').change()))).toBe(
      'E_VALUE_REFUSED',
    );
    expect([
      await db.table('categories').orderBy('id').pluck('name'),
      await db.table('posts').count(),
    ]).toEqual([['a', 'b'], 2]);
  });

  test('a change replaces the values of an enum and the default, and converts decimals', async () => {
    await schema.create('orders', (table) => {
      table.enum('status', ['new']).default('new');
      table.decimal('total', 10, 3).nullable();
    });
    await db.table('orders').insert([{ total: '10.005' }, { total: '9' }, { total: null }]);
    const totals = () => db.table('orders').where('total', '>', 0).orderBy('total').pluck('total');
    await schema.table('orders', (table) => {
      table.enum('status', ['new', 'paid']).default('paid').change();
      table.decimal('total', 30, 4).nullable().change();
    });
    expect(await totals()).toEqual(['9.0000', '10.0050']);
    await schema.table('orders', (table) => table.decimal('total', 8, 2).nullable().change());
    expect([await totals(), await db.table('orders').where('total', '10.01').count()]).toEqual([
      ['9.00', '10.01'],
      1,
    ]);
    expect([
      await insert('orders', {}),
      await insert('orders', { status: 'x' }),
      await db.table('orders').where('status', 'paid').count(),
    ]).toEqual(['no error', 'E_VALUE_REFUSED', 1]);
  });

  test('adds, renames and drops columns of a table that has rows', async () => {
    await family();
    await db.table('posts').first();
    await schema.table('posts', (table) => {
      table.boolean('draft').default(true).index();
      table.timestamp('seen_at').useCurrent();
      table.foreignId('editor_id').nullable().constrained('categories');
      table.unique(['category_id', 'draft']);
      table.renameColumn('draft', 'hidden');
      table.timestamps();
    });
    expect(await insert('posts', { editor_id: 9 })).toBe('E_FOREIGN_KEY_VIOLATION');
    await schema.table('posts', (table) => {
      table.dropColumn('category_id', ['seen_at']);
      table.dropTimestamps();
    });
    expect(await db.table('posts').orderBy('id').get()).toEqual(
      [1, 2].map((id) => ({ id, hidden: true, editor_id: null })),
    );
  });

  test('drops and adds indexes and keys', async () => {
    await family();
    await schema.table('posts', (table) => table.dropForeign(['category_id']));
    await schema.table('categories', (table) => table.dropUnique(['name']));
    expect([await insert('posts', { category_id: 9 }), await insert('categories', { name: 'a' })]).toEqual([
      'no error',
      'no error',
    ]);
    expect(
      await codeOf(schema.table('posts', (table) => table.foreign('category_id').on('categories'))),
    ).toBe('E_FOREIGN_KEY_VIOLATION');
    await schema.create('tags', (table) => table.string('name').primary());
    await schema.table('tags', (table) => table.dropPrimary());
    expect(await insert('tags', [{ name: 'a' }, { name: 'a' }])).toBe('no error');
    expect(await codeOf(schema.table('tags', (table) => table.primary('name')))).toBe('E_UNIQUE_VIOLATION');
  });

  test('index names that would be too long stay distinct, and can be dropped', async () => {
    const [first, second] = ['1', '2'].map((end) => 'c'.repeat(60) + end);
    await schema.create('long_names', (table) => [first, second].map((name) => table.integer(name).index()));
    await schema.table('long_names', (table) => table.dropIndex([first]));
    expect(await codeOf(schema.table('long_names', (table) => table.dropIndex([first])))).toBe(
      'E_QUERY_FAILED',
    );
  });

  test('a table that others refer to cannot be dropped, except with all the rest', async () => {
    await family();
    await db.statement('create view names as select name from categories');
    expect([await codeOf(schema.drop('categories')), await db.table('posts').count()]).toEqual([
      'E_FOREIGN_KEY_VIOLATION',
      2,
    ]);
    await schema.dropAllTables();
    expect([await schema.getTableListing(), await codeOf(db.table('names').get())]).toEqual([
      [],
      'E_TABLE_MISSING',
    ]);
  });

  test('a change of schema never commits a transaction behind its back', async () => {
    await family();
    const outcome = await codeOf(
      db.transaction(async () => {
        await db.table('posts').where('id', 1).delete();
        await schema.table('categories', (table) => table.dropColumn('name'));
        throw Object.assign(new Error('no'), { code: 'MINE' });
      }),
    );
    expect(outcome).toBe(dialect === 'mysql' ? 'E_DIALECT_UNSUPPORTED' : 'MINE');
    expect([await db.table('posts').count(), await db.table('categories').find(1)]).toEqual([
      2,
      { id: 1, name: 'a', parent_id: null },
    ]);
  });

  test.each([
    (table) => table.string('a', '1) --'),
    (table) => table.decimal('a', 2, 3),
    (table) => table.enum('a', []),
    (table) => table.string('a').unsigned(),
    (table) => table.integer('a').default('1); --'),
    (table) => table.integer('a').references('id'),
    (table) => table.foreignId('user_id').constrained().onDelete('explode'),
    (table) => table.integer('a'.repeat(64)),
    (table) => table.dropColumn('a'),
    () => {},
  ])('refuses %s', async (define) => {
    expect(await codeOf(schema.create('things', define))).toBe('E_SCHEMA_INVALID');
  });

  async function retype(from, value, to) {
    await schema.create('cells', (table) => table[from]('value'));
    await db.table('cells').insert({ value });
    const outcome = await codeOf(schema.table('cells', (table) => table[to]('value').change()));
    return [outcome, await db.table('cells').value('value')];
  }

  test.each([
    ['decimal', '1.50', 'string', '1.50'],
    ['decimal', '2.00', 'integer', 2],
    ['double', 0.1 + 0.2, 'mediumText', '0.30000000000000004'],
    ['double', 0.1 + 0.2, 'double', 0.1 + 0.2],
    ['string', '1.5', 'double', 1.5],
    ['binary', Buffer.from('é'), 'text', 'é'],
    ['text', '\\x41', 'binary', Buffer.from('\\x41')],
  ])('a %s column that holds %p keeps its value as %s', async (from, value, to, expected) => {
    expect(await retype(from, value, to)).toEqual(['no error', expected]);
  });

  test.each([
    ['decimal', '1.55', 'integer'],
    ['double', 1.5, 'bigInteger'],
    ['string', 'abc', 'double'],
  ])('a %s column that holds %p cannot become %s', async (from, value, to) => {
    expect(await retype(from, value, to)).toEqual(['E_VALUE_REFUSED', value]);
  });

  test('a required column without a default can be added only to an empty table', async () => {
    await schema.create('cells', (table) => table.id());
    await schema.table('cells', (table) => table.integer('a'));
    await db.table('cells').insert({ a: 1 });
    expect(await codeOf(schema.table('cells', (table) => table.integer('b')))).toBe('E_NOT_NULL_VIOLATION');
    expect(await schema.getColumnListing('cells')).toEqual(['id', 'a']);
  });

  test('a precision that would be ignored is refused', async () => {
    for (const define of [(t) => t.float('a', 8, 2), (t) => t.datetime('a', 6), (t) => t.timestamps(0)])
      expect(await codeOf(schema.create('cells', define))).toBe('E_SCHEMA_INVALID');
    await schema.create('cells', (table) => table.timestamps(3));
  });
});

test('on SQLite, a rebuild keeps what was written by hand: checks, collations, triggers, views and generated columns', async () => {
  const db = await open('sqlite');
  for (const sql of [
    `create table teams (id integer primary key, code text collate nocase not null unique, -- a comment, with (signs
       size int default -1 check (size <> 13), [odd, name] real default 1.5e+3, note text default 'a, (b' , twice int generated always as (size * 2))`,
    'create table players (team text references teams (code) on delete set null on update cascade not null, name text, primary key (team, name)) without rowid',
    'create table log (code text)',
    'create index big_teams on teams (size) where size > 10',
    'create trigger logged after insert on teams begin insert into log values (case when 1 then new.code end); end;',
    'create view codes as select code from teams',
    "insert into teams (code) values ('Red')",
    "insert into players values ('Red', 'Ann')",
  ]) {
    await db.statement(sql);
  }
  await db.schema.table('teams', (table) => table.string('code', 9).change());
  await db.schema.table('players', (table) => table.string('team').change());

  const insert = (row) => codeOf(db.table('teams').insert(row));
  expect([
    await insert({ code: 'RED' }),
    await insert({ code: 'x', size: 13 }),
    await insert({ code: 'Blue' }),
  ]).toEqual(['E_UNIQUE_VIOLATION', 'E_VALUE_REFUSED', 'no error']);
  expect(await db.table('teams').find(2)).toEqual({
    id: 2,
    code: 'Blue',
    size: -1,
    'odd, name': 1500,
    note: 'a, (b',
    twice: -2,
  });
  await db.table('teams').where('id', 1).update({ code: 'Pink' });
  expect([
    await db.table('log').pluck('code'),
    await db.table('codes').count(),
    await db.table('players').pluck('team'),
  ]).toEqual([['Red', 'Blue'], 2, ['Pink']]);
  expect(
    await db.select("select name from sqlite_schema where name = 'big_teams' or sql like '%tenon%'"),
  ).toEqual([{ name: 'big_teams' }]);
  expect(await db.select('pragma integrity_check')).toEqual([{ integrity_check: 'ok' }]);
});
