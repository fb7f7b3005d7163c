import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createCache } from '@tenonjs/cache';
import { memoryDriver } from '@tenonjs/cache/memory';
import { CacheCodecTypes, CacheRepository, EventDispatcher } from '@tenonjs/contracts';
import { createCodec } from '@tenonjs/contracts/support';
import { Database } from '@tenonjs/database';
import { ModelCreated, ModelDeleted, modelsByAttributes } from '@tenonjs/orm';
import { JobQueue } from '@tenonjs/queue';
import { Author, Note } from './fixtures/app/app/models/models.js';
import { open } from './open-application.js';
import { coded, jobThat } from './set-up.js';

const stored = JSON.parse(readFileSync(new URL('fixtures/models-v1.json', import.meta.url), 'utf8'));
const cacheCodec = (app) => createCodec([...app.tagged(CacheCodecTypes)]);

/** The worker is another application, which has stored no model and must find the classes. */
async function withNote(work) {
  const { app, env } = await open();
  const { app: other } = await open({ env, migrate: false });
  const { schema } = app.make(Database);
  await schema.create('authors', (table) => (table.id(), table.string('name')));
  await schema.create(
    'notes',
    (table) => (table.id(), table.integer('author_id'), table.string('body'), table.softDeletes()),
  );
  const ran = [];
  const Read = jobThat((job) => ran.push(job.value), { tries: 3 });
  const worker = other.make(JobQueue);
  worker.register([Read]);
  await app.run(async () => {
    const author = await Author.create({ name: 'Ann' });
    const note = await Note.create({ author_id: author.id, body: 'first' });
    await work({
      app,
      other,
      note,
      author,
      Read,
      ran,
      worker,
      drain: () => worker.work({ stopWhenEmpty: true }),
    });
  });
}

test('a model in a job is stored by its key and loaded afresh, wherever it is in the payload', () =>
  withNote(async ({ app, note, author, Read, ran, drain }) => {
    expect(app.make(JobQueue).codec.encode(note)).toEqual(stored.job);
    await Read.dispatch({ notes: new Map([[author, [note]]]) });
    await note.update({ body: 'second' });
    await drain();
    const [[key, [loaded]]] = ran[0].notes;
    expect([key instanceof Author, key.name, loaded instanceof Note, loaded.body]).toEqual([
      true,
      'Ann',
      true,
      'second',
    ]);
  }));

test('a job whose model was deleted fails at once, and can be retried when it is back', () =>
  withNote(async ({ note, Read, ran, drain, worker }) => {
    await Read.dispatch(note);
    await note.delete();
    await Read.dispatch(note);
    await drain();
    expect(ran.map((model) => model.trashed())).toEqual([true]);
    expect(await worker.failed()).toMatchObject([
      { error: expect.stringMatching(/E_JOB_MODEL_MISSING.*Note 1/) },
    ]);
    await note.restore();
    await worker.retryAll();
    await drain();
    expect(ran).toHaveLength(2);
  }));

test('a model that is not saved is refused with its path, and one that the worker lacks fails its job', () =>
  withNote(async ({ Read, drain, worker }) => {
    await expect(Read.dispatch([new Note()])).rejects.toMatchObject({
      code: 'E_VALUE_UNSTORABLE',
      message: expect.stringMatching(/TestJob\.value\[0]: .*not in the database/),
    });
    class Draft extends Note {}
    await Read.dispatch(await Draft.find(1));
    await drain();
    expect(await worker.failed()).toMatchObject([{ error: expect.stringContaining('E_JOB_MODEL_UNKNOWN') }]);
  }));

test('a model that was deleted for good travels as its last row, without what is hidden', () =>
  withNote(async ({ other, note, Read, ran, drain, worker }) => {
    note.body = 'unsaved';
    await note.forceDelete();
    expect(worker.codec.encode(note)).toEqual(stored.deleted);
    await Read.dispatch(note);
    await drain();
    const [copy] = ran;
    expect([copy instanceof Note, copy.exists, copy.author_id]).toEqual([true, false, undefined]);
    expect(copy.toObject()).toEqual({ id: 1, body: 'first', deleted_at: null });
    const read = await other.run(() => worker.codec.decode(stored.deleted));
    expect(worker.codec.encode(read)).toEqual(stored.deleted);
  }));

test('a model whose insert was rolled back is refused, as one that was never saved', () =>
  withNote(async ({ app, Read }) => {
    const note = new Note();
    Object.assign(note, { id: 7, author_id: 1, body: 'undone' });
    const undone = app
      .make(Database)
      .transaction(() => note.save().then(() => Promise.reject(new Error('no'))));
    await expect(undone).rejects.toThrow('no');
    await expect(Read.dispatch(note)).rejects.toEqual(coded('E_VALUE_UNSTORABLE'));
  }));

test("a queued listener gets its event's model afresh, and only for what commits", () =>
  withNote(async ({ app, other, note, drain, worker }) => {
    const heard = [];
    class Index {
      static queued = { events: [ModelCreated, ModelDeleted] };
      handle(event, name) {
        heard.push([name, event instanceof ModelCreated, event.model instanceof Note, event.model.body]);
      }
    }
    for (const each of [app, other])
      each.make(EventDispatcher).listen(['Note.created', 'Note.deleted'], Index);
    const db = app.make(Database);
    const create = () => Note.create({ author_id: 1, body: 'new' });
    await expect(db.transaction(() => create().then(() => Promise.reject(new Error('no'))))).rejects.toThrow(
      'no',
    );
    await (await db.transaction(create)).update({ body: 'edited' });
    await note.delete();
    await drain();
    expect(heard).toEqual([
      ['Note.created', true, true, 'edited'],
      ['Note.deleted', false, true, 'first'],
    ]);

    await db.transaction(() => note.forceDelete());
    await drain();
    expect(heard.slice(2)).toEqual([['Note.deleted', false, true, 'first']]);

    await db
      .table('notes')
      .where('id', (await create()).id)
      .delete();
    await drain();
    expect(await worker.failed()).toMatchObject([
      { name: 'listener:Index', error: expect.stringContaining('E_JOB_MODEL_MISSING') },
    ]);
  }));

test('a model in the cache keeps its attributes, unsaved changes and relations', () =>
  withNote(async ({ app, note }) => {
    await using cache = createCache({ driver: memoryDriver(), codec: cacheCodec(app) });
    await note.load('author');
    note.body = 'unsaved';
    expect(cacheCodec(app).encode(note)).toEqual(stored.cache);
    await cache.put('note', note);
    await note.forceDelete();

    const copy = await cache.get('note');
    expect([copy instanceof Note, copy.exists, copy.author_id, copy.getDirty()]).toEqual([
      true,
      true,
      1,
      { body: 'unsaved' },
    ]);
    expect(copy.author.loaded.name).toBe('Ann');
    copy.author_id = 2;
    expect(copy.toObject()).not.toHaveProperty('author');
  }));

test('another application reads a cached model at its first try', () =>
  withNote(async ({ app, other, note }) => {
    await app.make(CacheRepository).put('note', note);
    const copy = await other.run(() => other.make(CacheRepository).get('note'));
    expect([copy instanceof Note, copy.body]).toEqual([true, 'first']);
    expect(other.run(() => cacheCodec(other).decode(stored.cache)).body).toBe('unsaved');
  }));

test('without an application, the codecs take a list of models', () =>
  withNote(async ({ note }) => {
    const read = (models) => createCodec([modelsByAttributes(models)]).decode(stored.cache);
    expect(read([Note, Author]).id).toBe(note.id);
    expect(() => read([])).toThrow(coded('E_VALUE_UNREADABLE'));
  }));
