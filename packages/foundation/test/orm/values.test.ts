import { describe, expect, test } from '@jest/globals';
import { column, model } from '@tenonjs/orm';
import { Post, Sample, User } from './fixtures/models.js';
import { coded, onEachDatabase } from './set-up.js';

const moment = new Date('2040-02-29T23:59:59.123Z');

const ROUND_TRIPS = [
  ['flag', true, true],
  ['flag', false, false],
  ['small', '-12', -12],
  ['big', 5, 5n],
  ['big', '9223372036854775807', 9223372036854775807n],
  ['big', -9007199254740993n, -9007199254740993n],
  ['money', 12.5, '12.50'],
  ['money', '1.005', '1.01'],
  ['money', '-0.001', '0.00'],
  ['money', 0.1 + 0.2, '0.30'],
  ['money', '99999999.99', '99999999.99'],
  ['wide', '12345678901234567890.0123456789', '12345678901234567890.0123456789'],
  ['wide', 1e-7, '0.0000001000'],
  ['ratio', 0.1, 0.1],
  ['label', "O'Brien ? \\ 😀 ", "O'Brien ? \\ 😀 "],
  ['label', '007', '007'],
  ['size', 'large', 'large'],
  ['day', '2024-02-29', '2024-02-29'],
  ['clock', '09:30', '09:30:00'],
  ['moment', moment, moment],
  ['moment', '2040-03-01T01:59:59.123+02:00', moment],
  ['data', { a: [1, null, { b: 'c' }], at: moment }, { a: [1, null, { b: 'c' }], at: moment.toISOString() }],
  ['data', [], []],
  ['data', '{"looks":"like JSON"}', '{"looks":"like JSON"}'],
  ['data', 0, 0],
  ['data', false, false],
  ['bytes', new Uint8Array([0, 255]), Buffer.from([0, 255])],
];

onEachDatabase((world) => {
  test('each kind gives the same value after create, update, insert and a load', async () => {
    for (const [name, given, expected] of ROUND_TRIPS) {
      const [created, updated] = [await Sample.create({ [name]: given }), await Sample.create({})];
      await updated.update({ [name]: given });
      await Sample.query().insert({ [name]: given });
      const values = [created, updated, ...(await Sample.all())].map((sample) => sample[name]);
      expect({ name, values }).toEqual({ name, values: Array(5).fill(expected) });
      const found = name === 'data' ? Sample.query().whereNotNull(name) : Sample.where(name, expected);
      expect({ name, deleted: await found.delete() }).toEqual({ name, deleted: 3 });
    }
  });

  test('JSON has text for what it cannot hold', async () => {
    const { id } = await Sample.create({ big: 2n ** 62n, moment, bytes: Buffer.from('hi'), money: 1 });
    expect(JSON.parse(JSON.stringify(await Sample.find(id)))).toMatchObject({
      big: '4611686018427387904',
      moment: '2040-02-29T23:59:59.123Z',
      bytes: 'aGk=',
      money: '1.00',
      day: null,
    });
  });

  test('an integer that a number would round is an error, not a wrong number', async () => {
    class Narrow extends model('samples', { id: column.uuid().primary(), big: column.integer() }) {}
    await Sample.create({ big: 9007199254740993n });
    const narrow = await Narrow.query().first();
    expect(() => narrow.big).toThrow(coded('E_ATTRIBUTE_UNREADABLE'));
    expect(() => JSON.stringify(narrow)).toThrow(coded('E_ATTRIBUTE_UNREADABLE'));
    expect(await Sample.where('big', 9007199254740992n).count()).toBe(0);
  });

  test('a generated key past 53 bits comes back exact', async () => {
    await world.db.schema.create('ledgers', (table) => table.id());
    class Ledger extends model('ledgers', { id: column.bigInteger().primary().generated() }) {}
    await Ledger.forceCreate({ id: 9007199254740994n });
    if (world.dialect === 'postgres')
      await world.db.statement('alter table ledgers alter id restart 9007199254740995');
    expect((await Ledger.create({})).id).toBe(9007199254740995n);
    expect((await Ledger.find('9007199254740995')).id).toBe(9007199254740995n);
  });

  test('a cast gives its own type, is compared through, and notices a change inside', async () => {
    const list = { get: (text) => new Set(text.split(',')), set: (set) => [...set].join(',') };
    class Listed extends model('samples', {
      id: column.uuid().primary(),
      label: column.string().nullable().cast(list),
    }) {}
    await Sample.create({ label: 'a,b' });
    const listed = await Listed.where('label', new Set(['a', 'b'])).first();
    expect([listed.label.has('b'), listed.isDirty()]).toEqual([true, false]);
    listed.label.add('c');
    await listed.save();
    expect(await Sample.query().value('label')).toBe('a,b,c');
  });

  test('a cast that hashes is applied once', async () => {
    const hashed = column.string().cast({ get: (text) => text, set: (text) => `hash(${text})` });
    class Account extends model('roles', { id: column.id(), name: hashed }) {}
    const account = await Account.create({ name: 'secret' });
    expect([account.name, await account.save(), (await account.refresh()).name]).toEqual([
      'hash(secret)',
      true,
      'hash(secret)',
    ]);
  });

  describe('a value that the column cannot hold', () => {
    test('finds nothing by key, also in a transaction', async () => {
      const { id } = await User.create({ email: 'a' });
      await world.db.transaction(async () => {
        for (const wrong of [
          'abc',
          `${id}abc`,
          ` ${id}`,
          `${id}e0`,
          '',
          id + 0.5,
          NaN,
          null,
          true,
          '9'.repeat(30),
          2 ** 60,
        ]) {
          expect([await User.find(wrong), await User.query().find(wrong), await Sample.find(wrong)]).toEqual([
            undefined,
            undefined,
            undefined,
          ]);
        }
        expect((await User.find(String(id))).id).toBe(id);
      });
      await expect(User.findOrFail('abc')).rejects.toEqual(coded('E_MODEL_NOT_FOUND', { status: 404 }));
    });

    test.each([
      ['label', 0],
      ['label', false],
      ['label', 'abc\0'],
      ['small', 'abc'],
      ['small', 99_999_999_999],
      ['small', 0.4],
      ['money', 'abc'],
      ['money', '0.001'],
      ['flag', 'abc'],
      ['size', 1],
      ['day', '2023-02-29'],
      ['moment', 'yesterday'],
    ])('%s = %j matches no row, and != matches it', async (name, value) => {
      await Sample.create({
        label: 'abc',
        small: 0,
        money: 0,
        flag: false,
        size: 'small',
        day: '2023-03-01',
        moment,
      });
      const queries = [
        Sample.where(name, value),
        Sample.query().whereIn(name, [value]),
        Sample.where(name, '!=', value),
        Sample.query().whereNotIn(name, [value]),
      ];
      expect(await Promise.all(queries.map((query) => query.count()))).toEqual([0, 0, 1, 1]);
    });

    test('is compared exactly in a range, or refused there', async () => {
      await Sample.query().insert([-2, -1, 1, 2].map((small) => ({ small, money: small })));
      const smalls = (query) => query.orderBy('small').pluck('small');
      expect(await smalls(Sample.query().whereBetween('small', [-1.5, 1.5]))).toEqual([-1, 1]);
      expect(await smalls(Sample.where('money', '>', '-1.001').where('money', '<', 1.001))).toEqual([-1, 1]);
      expect(await smalls(Sample.where('small', '<', 99_999_999_999))).toHaveLength(4);
      expect(() => Sample.where('small', '>', 'abc')).toThrow(coded('E_QUERY_INVALID'));
    });
  });

  test('undefined as an id or a value throws, for reads, updates and deletes', async () => {
    await Post.create({ title: 'kept' });
    const attempts = [
      () => Post.find(undefined),
      () => Post.query().findOrFail(undefined),
      () => Post.where('id', undefined).get(),
      () => Post.where('id').get(),
      () => Post.where(undefined).delete(),
      () => Post.where('id', '>', undefined).update({ title: 'lost' }),
      () => Post.where({ title: 'kept', id: undefined }).delete(),
      () => Post.query().whereIn('id', [1, undefined]).forceDelete(),
      () => Post.query().whereNotIn('id', undefined).forceDelete(),
      () => Post.query().whereBetween('id', [0, undefined]).delete(),
      () => Post.query().whereLike('title', undefined).delete(),
      () => Post.firstOrCreate({ title: undefined }),
      () => Post.updateOrCreate({ title: undefined }, { title: 'lost' }),
    ];
    for (const attempt of attempts)
      await expect((async () => attempt())()).rejects.toEqual(coded('E_VALUE_UNDEFINED'));
    for (const wide of [{}, { id: { gt: 0 } }, { id: [1, 2] }])
      expect(() => Post.where(wide)).toThrow(coded('E_QUERY_INVALID'));
    await expect(Post.query().delete(1)).rejects.toEqual(coded('E_QUERY_INVALID'));
    expect(await Post.query().pluck('title')).toEqual(['kept']);
  });
});
