import { beforeEach, describe, expect, test } from '@jest/globals';
import { createMemoryService, createModelService } from '@tenonjs/orm';
import { Post, User } from './fixtures/models.js';
import { coded, onEachDatabase } from './set-up.js';

const notFound = coded('E_ITEM_NOT_FOUND', { status: 404 });

/** What every service does. */
function describeService(create) {
  let service, first, second, third;
  const listed = async (params) => (await service.index(params)).map(({ title }) => title).join('');

  beforeEach(async () => {
    service = create();
    first = await service.create({ title: 'a', author_id: 1, parent_id: 7 });
    second = await service.create({ title: 'b', author_id: 2 });
    third = await service.create({ title: 'c', author_id: 1 });
  });

  test('index filters, sorts and slices, and findOne gives its first', async () => {
    expect(await listed()).toBe('abc');
    expect(await listed({ query: { author_id: '1' }, sort: { title: 'desc' } })).toBe('ca');
    expect(await listed({ query: { title: ['a', 'b'], parent_id: null } })).toBe('b');
    expect(await listed({ sort: { author_id: 'desc' }, offset: 1, limit: 1 })).toBe('a');
    expect((await service.findOne({ query: { author_id: 2 } })).id).toBe(second.id);
    await expect(service.findOne({ query: { title: [] } })).rejects.toEqual(notFound);
  });

  test('modify changes what is given, update resets the rest, and remove gives the item', async () => {
    expect(await service.modify(String(first.id), { title: 'x', author_id: undefined })).toMatchObject({
      title: 'x',
      author_id: 1,
      parent_id: 7,
    });
    await service.update(first.id, { id: first.id, title: 'y' });
    const { title, parent_id: parent = null } = await service.read(first.id);
    expect([title, parent]).toEqual(['y', null]);
    expect([(await service.remove(third.id)).title, await listed()]).toEqual(['c', 'yb']);
  });

  test('an id that is missing, or that the query leaves out, is not found', async () => {
    for (const [id, params] of [[third.id + 1], ['abc'], [second.id, { query: { author_id: 1 } }]]) {
      await expect(service.read(id, params)).rejects.toEqual(notFound);
      await expect(service.modify(id, { title: 'x' }, params)).rejects.toEqual(notFound);
      await expect(service.update(id, { title: 'x' }, params)).rejects.toEqual(notFound);
      await expect(service.remove(id, params)).rejects.toEqual(notFound);
    }
    expect(await listed()).toBe('abc');
  });

  test('bad ids, data and parameters are refused', async () => {
    const refusals = {
      E_VALUE_UNDEFINED: [() => service.remove(), () => service.index({ query: { author_id: undefined } })],
      E_PARAMS_INVALID: [
        () => service.remove(null),
        () => service.index({ where: {} }),
        () => service.index({ limit: -1 }),
        () => service.index({ sort: { id: 'up' } }),
        () => service.index({ query: { id: { gt: 0 } } }),
        () => service.read(first.id, { limit: 1 }),
      ],
      E_DATA_INVALID: [
        () => service.create([]),
        () => service.create({ id: 99, title: 'x' }),
        () => service.modify(first.id, { id: second.id }),
        () => service.modify(first.id, { title: () => {} }),
      ],
    };
    for (const [code, calls] of Object.entries(refusals))
      for (const call of calls) await expect(call()).rejects.toEqual(coded(code));
    expect(await listed()).toBe('abc');
  });

  test('each call runs its two hooks', async () => {
    const heard = [];
    for (const name of Object.keys(service))
      service[name].listen(({ method }) => heard.push(`${name}:${method}`));
    await service.index();
    await service.findOne();
    await service.read(first.id);
    await service.create({ title: 'd' });
    await service.modify(first.id, {});
    await service.update(first.id, { title: 'e' });
    await service.remove(first.id);
    const calls = [
      'Indexed:index',
      'Indexed:findOne',
      'Read:read',
      'Created:create',
      'Modified:modify',
      'Updated:update',
      'Removed:remove',
    ];
    expect(heard).toEqual(calls.flatMap((call) => [`before${call}`, `after${call}`]));
  });

  test("hooks change the data and the result but not the caller's objects, and can refuse", async () => {
    service.beforeCreated.listen(async (event) => (event.data.title += event.params.context));
    service.afterCreated.listen((event) => (event.result = event.result.title));
    const data = { title: 'd' };
    expect([await service.create(data, { context: '!' }), data]).toEqual(['d!', { title: 'd' }]);
    const allow = service.beforeRemoved.listen(() => Promise.reject(new Error('forbidden')));
    await expect(service.remove(first.id)).rejects.toThrow('forbidden');
    allow();
    await service.remove(first.id);
    expect(await listed()).toBe('bcd!');
  });

  test('a scope narrows every call, and no parameter or data gets round it', async () => {
    for (const name of Object.keys(service).filter((hook) => hook.startsWith('before')))
      service[name].listen((event) => (event.scope.author_id = event.params.context));
    const params = { context: 2 };
    expect((await service.create({ title: 'd' }, params)).author_id).toBe(2);
    expect((await service.update(second.id, { title: 'e' }, params)).author_id).toBe(2);
    expect([await listed(params), await listed({ ...params, query: { author_id: 1 } })]).toEqual(['ed', '']);
    await expect(service.remove(first.id, params)).rejects.toEqual(notFound);
    await expect(service.modify(second.id, { author_id: 1 }, params)).rejects.toEqual(
      coded('E_DATA_INVALID'),
    );
    await expect(service.index()).rejects.toEqual(coded('E_VALUE_UNDEFINED'));
  });
}

describe('a memory service', () => {
  describeService(() => createMemoryService());

  test('keeps its own copies, and numbers on from the items that it starts with', async () => {
    const items = [{ id: 5, tags: ['a'] }];
    const service = createMemoryService({ items });
    items[0].tags.push('b');
    (await service.read(5)).tags.push('c');
    expect([await service.read(5), await service.create({})]).toEqual([{ id: 5, tags: ['a'] }, { id: 6 }]);
  });

  test('a stream can be ended while it waits, by its reader or by a signal', async () => {
    const service = createMemoryService();
    const controller = new AbortController();
    const streams = [
      service.afterCreated.asStream(),
      service.afterCreated.asStream({ signal: controller.signal }),
    ];
    await service.create({ text: 'a' });
    for (const stream of streams) expect((await stream.next()).value.result).toEqual({ id: 1, text: 'a' });
    const waiting = streams.map((stream) => stream.next());
    await streams[0].return();
    controller.abort();
    await service.create({ text: 'b' });
    for (const next of [...waiting, streams[0].next()]) expect((await next).done).toBe(true);
  });

  test('a reader that falls behind gets what was kept and then an error', async () => {
    const service = createMemoryService();
    const stream = service.afterCreated.asStream({ buffer: 2 });
    for (const _ of [1, 2, 3, 4]) await service.create({});
    expect([(await stream.next()).value.result.id, (await stream.next()).value.result.id]).toEqual([1, 2]);
    await expect(stream.next()).rejects.toEqual(coded('E_STREAM_OVERFLOW'));
  });
});

onEachDatabase((world) => {
  describe('a model service', () => {
    describeService(() => createModelService(Post));
  });

  test('a model service keeps to fillable and hidden, with statuses for a client', async () => {
    const service = createModelService(User);
    const { id } = await service.create({ email: 'a', password: 'secret' });
    for (const data of [{ email: 'b', is_admin: true }, { email: 'b', nope: 1 }, { name: 'no email' }]) {
      await expect(service.create(data)).rejects.toEqual(coded('E_DATA_INVALID', { status: 422 }));
      await expect(service.update(id, data)).rejects.toEqual(coded('E_DATA_INVALID', { status: 422 }));
    }
    for (const params of [
      { query: { password: 'secret' } },
      { sort: { password: 'asc' } },
      { query: { nope: 1 } },
    ])
      await expect(service.index(params)).rejects.toEqual(coded('E_PARAMS_INVALID', { status: 400 }));
    expect((await service.update(id, { email: 'c' })).password).toBe('secret');
  });

  test("a model service's query shapes reads, and its model's events can halt it", async () => {
    const service = createModelService(Post, {
      query: (query) => query.with('comments').where('views', 1).orWhere('views', 2).limit(2),
    });
    const created = [];
    for (const views of [1, 2, 2, 3]) created.push(await service.create({ title: 'a', views }));
    expect([created[0].comments.loaded, (await service.index({ limit: 50 })).length]).toEqual([[], 2]);
    await expect(service.read(created[3].id)).rejects.toEqual(notFound);
    expect((await service.read(created[2].id)).id).toBe(created[2].id);
    world.events.listen('Post.deleting', () => false);
    await expect(service.remove(created[0].id)).rejects.toEqual(coded('E_MODEL_HALTED'));
  });

  test('a stream hears only of what commits', async () => {
    const service = createModelService(Post);
    const stream = service.afterCreated.asStream();
    const undone = world.db.transaction(() =>
      service.create({ title: 'undone' }).then(() => Promise.reject(new Error('undo'))),
    );
    await expect(undone).rejects.toThrow('undo');
    await world.db.transaction(() => service.create({ title: 'kept' }));
    expect((await stream.next()).value.result.title).toBe('kept');
  });
});
