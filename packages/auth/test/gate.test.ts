import { expect, test } from '@jest/globals';
import { createGate, deny } from '../src/index.js';
import { coded } from './set-up.js';

class Post {
  constructor(authorId) {
    this.authorId = authorId;
  }
}
class Draft extends Post {}

class PostPolicy {
  guests = ['view'];
  before = (user) => (user.banned ? false : undefined);
  view() {
    return true;
  }
  create(user, quota) {
    return quota > 0;
  }
  update(user, post) {
    return user.id === post.authorId || deny('No such post.', 404);
  }
}

test('only true allows, and a guest is asked about only where that is declared', async () => {
  const gate = createGate()
    .define('yes', async () => true)
    .define('truthy', () => 'yes')
    .define('open', (user) => user === undefined, { guests: true });
  const ask = (who) =>
    Promise.all(['yes', 'truthy', 'open', 'unknown'].map((ability) => who.allows(ability)));
  expect(await ask(gate.forUser({ id: 1 }))).toEqual([true, false, false, false]);
  expect(await ask(gate)).toEqual([false, false, true, false]);
  expect(await gate.denies('yes')).toBe(true);
});

test('before decides for known abilities, and never makes up an unknown one', async () => {
  const gate = createGate()
    .define('mine', (user) => user.id === 2)
    .before((user) => (user.id === 1 ? true : undefined));
  const answers = [
    [1, 'mine'],
    [2, 'mine'],
    [3, 'mine'],
    [1, 'typo'],
  ].map(([id, ability]) => gate.forUser({ id }).allows(ability));
  expect(await Promise.all(answers)).toEqual([true, true, false, false]);
});

test('a policy decides for its class, subclasses and instances', async () => {
  const gate = createGate({ user: () => ({ id: 1 }) }).policy(Post, PostPolicy);
  const asked = [
    gate.allows('update', new Draft(1)),
    gate.allows('create', Post, 1),
    gate.forUser(undefined).allows('view', new Post(1)),
    gate.allows('update', new Post(2)),
    gate.allows('create', Post, 0),
    gate.forUser(undefined).allows('create', Post, 1),
    gate.forUser({ id: 1, banned: true }).allows('view', new Post(1)),
    gate.allows('update', { authorId: 1, constructor: Post }),
    gate.allows('update', null),
  ];
  expect(await Promise.all(asked)).toEqual([true, true, true, false, false, false, false, false, false]);
  for (const name of ['before', 'constructor', 'hasOwnProperty', '__proto__', 'guests']) {
    expect([gate.has(name), await gate.allows(name, new Post(1))]).toEqual([false, false]);
  }
  expect(gate.has('update')).toBe(true);
});

test('authorize rejects with the denial, and reports it', async () => {
  const events = [];
  const gate = createGate({
    user: () => ({ id: 1 }),
    events: { hasListeners: () => true, emit: (event) => events.push({ ...event }) },
  }).policy(Post, new PostPolicy());
  await gate.authorize('update', new Post(1));
  await expect(gate.authorize('update', new Post(2))).rejects.toMatchObject({
    status: 404,
    message: 'No such post.',
  });
  await expect(gate.authorize('typo')).rejects.toMatchObject({
    status: 403,
    code: 'E_FORBIDDEN',
    hint: expect.stringContaining('No gate'),
  });
  expect(events).toEqual([
    { ability: 'update', userId: 1 },
    { ability: 'typo', userId: 1 },
  ]);
  expect(() => deny('Fine.', 200)).toThrow(coded('E_OPTION_INVALID'));
});
