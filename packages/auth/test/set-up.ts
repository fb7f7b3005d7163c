import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { memoryDriver } from '../src/drivers/memory.js';
import { createAuth, createHasher } from '../src/index.js';

export const coded = (code) => expect.objectContaining({ code });
export const formats = JSON.parse(readFileSync(new URL('fixtures/formats-v1.json', import.meta.url), 'utf8'));
export const cheap = createHasher({ cost: 1, parallelization: 1 });

/** Two users in a list, and a clock that stands still until `travel` is called. */
export async function open(options = {}) {
  let now = 1_000_000;
  const ada = { id: 1, email: 'ada@example.com', active: true, password: await cheap.make('right') };
  const bob = { id: 2, email: 'bob@example.com', active: false, password: await cheap.make('his own') };
  const people = [ada, bob];
  const users = {
    findById: (id) => people.find((user) => String(user.id) === id),
    findByCredentials: ({ email, active }) =>
      people.find((user) => user.email === email && (active ?? user.active) === user.active),
  };
  const events = [];
  const checks = [];
  const driver = memoryDriver();
  const auth = createAuth({
    providers: { users },
    tokens: { driver },
    hasher: { ...cheap, check: (password, hash) => checks.push(hash) && cheap.check(password, hash) },
    events: { hasListeners: () => true, emit: (event) => events.push(event) },
    clock: { now: () => now },
    ...options,
  });
  const from = (ip, headers = {}) => auth.forRequest({ ip, path: '/', header: (name) => headers[name] });
  const bearing = (token) => from('192.0.2.1', { authorization: `Bearer ${token}` });
  return {
    auth,
    ada,
    bob,
    people,
    users,
    driver,
    events,
    checks,
    from,
    bearing,
    travel: (seconds) => (now += seconds * 1000),
  };
}
