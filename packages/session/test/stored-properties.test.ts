import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fileDriver } from '../src/drivers/file.js';
import { folder, open } from './set-up.js';

const logIn = (session) => session.put('user', 1);
const edits = (length, ...pieces) => fc.tuple(fc.nat(length), fc.nat(3), fc.constantFrom('', ...pieces));
const edited = (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed);

test('a changed cookie opens its session only while its value is whole, and otherwise a new one', async () => {
  const { sessions, visit } = open();
  const [cookie] = (await visit(undefined, logIn)).split(';');
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      edits(cookie.length, 'A', '.', '=', ';', '%', '"', ' ', 'é', '\0', '../'),
      async (edit) => {
        const header = edited(cookie, edit);
        const user = (await sessions.start(header)).get('user');
        outcomes.add(user);
        return user === (header.split(';').some((pair) => pair.trim() === cookie) ? 1 : undefined);
      },
    ),
    { seed: 11, numRuns: 1000 },
  );
  expect(outcomes.size).toBe(2);
});

const SOUND = '{"v":1,"entries":[["user",[1]],["at",[{"$type":"BigInt","value":"5"},"stamp"]]]}';
const anything = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant({ toString: 1 }));
const entry = fc.array(fc.oneof(anything, fc.record({ $type: fc.constant('Date'), value: anything })), {
  maxLength: 2,
});
const key = fc.oneof(fc.constantFrom('user', '_errors', '_old_input', '__proto__'), anything);

test.each([
  [
    'damaged text',
    edits(SOUND.length, '"', '[', ']', ',', '0', 'x', '\0').map((edit) => edited(SOUND, edit)),
  ],
  [
    'any entries',
    fc.array(fc.tuple(key, entry), { maxLength: 2 }).map((entries) => JSON.stringify({ v: 1, entries })),
  ],
])('a file with %s gives a session that can be read and saved, or a coded error', async (_, texts) => {
  const outcomes = new Set();
  const dir = folder();
  const { sessions, visit } = open({ driver: fileDriver({ dir }) });
  const cookie = await visit(undefined, logIn);
  const own = join(dir, readdirSync(dir)[0]);
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      writeFileSync(
        join(
          own,
          readdirSync(own).find((name) => name.endsWith('.json')),
        ),
        text,
      );
      const session = await sessions.start(cookie);
      try {
        outcomes.add(Object.keys(session.all()).length > 0 ? 'data' : 'empty');
        session.errors();
        session.old('a.b');
        session.reflash();
      } catch (error) {
        if (error.code !== 'E_VALUE_UNREADABLE') throw error;
      }
      await sessions.commit(session);
    }),
    { seed: 11, numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});
