import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';

const folder = temporaryFolders(afterAll);

/** Runs a script that sees two separately loaded copies of the built package, as `a` and `b`. */
async function withTwoCopies(script) {
  const cwd = folder({
    'package.json': '{ "type": "module" }',
    'main.js': `
      const load = async (copy) => ({
        ...(await import('./' + copy + '/index.js')),
        ...(await import('./' + copy + '/context.js')),
      });
      const [a, b] = [await load('a'), await load('b')];
      if (a.TenonError === b.TenonError) throw new Error('The copies are one module.');
      console.log(JSON.stringify(await (${script})(a, b)));`,
  });
  for (const copy of ['a', 'b'])
    cpSync(new URL('../dist', import.meta.url), join(cwd, copy), { recursive: true });
  const { stdout, stderr } = await runNode(['main.js'], { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('a transaction opened through one copy is seen through the other', async () => {
  const script = `(a, b) => a.withContext({ transaction: { isOpen: true, label: 'open' } }, async () => {
    await new Promise(setImmediate);
    return b.currentTransaction().label;
  })`;
  expect(await withTwoCopies(script)).toBe('open');
});

test('every token and every framework event is the same in both', async () => {
  const { shared, different } = await withTwoCopies(`(a, b) => {
    const identity = (value) => (typeof value === 'symbol' ? value : value.eventName);
    const isEvent = (value) => /^class /.test(String(value)) && !(value.prototype instanceof Error);
    const names = Object.keys(a).filter((name) => typeof a[name] === 'symbol' || isEvent(a[name]));
    const isShared = (name) => identity(a[name]) !== undefined && identity(a[name]) === identity(b[name]);
    return { shared: names.filter(isShared), different: names.filter((name) => !isShared(name)) };
  }`);
  expect(different).toEqual([]);
  expect(shared).toEqual(expect.arrayContaining(['Database', 'Logger', 'RequestFailed']));
});

test('every framework event is named under tenon., apart from those of applications', async () => {
  const names = await withTwoCopies('(a) => Object.values(a).flatMap((value) => value.eventName ?? [])');
  expect(names).toContain('tenon.database.query');
  expect(names.filter((name) => !name.startsWith('tenon.'))).toEqual([]);
});

test("one copy's error is the other's TenonError, but not its subclass", async () => {
  const script = `(a, b) => {
    const error = new a.TenonError('E_TEST', 'message');
    class Special extends b.TenonError {}
    const special = new Special('E_TEST', 'message');
    return [error instanceof b.TenonError, error instanceof Special, special instanceof Special, new Error() instanceof b.TenonError];
  }`;
  expect(await withTwoCopies(script)).toEqual([true, false, true, false]);
});
