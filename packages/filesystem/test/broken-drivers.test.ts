import { expect, test } from '@jest/globals';
import { diskSuite } from '@tenonjs/testing/suites';
import { memoryDriver } from '../src/drivers/memory.js';
import { createDisk } from '../src/index.js';

const signing = { key: 'a secret', url: '/files' };

/** The memory driver, with the members that `fault` gives in place of its own. */
function diskWith(fault) {
  const sound = memoryDriver();
  const replaced = fault(sound);
  const driver = new Proxy(sound, {
    get: (_, name) =>
      replaced[name] ?? (typeof sound[name] === 'function' ? sound[name].bind(sound) : sound[name]),
  });
  return createDisk({ driver, signing });
}

test.each([
  ['ignores ranges', /a range includes/, (sound) => ({ read: (path) => sound.read(path) })],
  ['copies where it should move', /move replaces/, (sound) => ({ move: (from, to) => sound.copy(from, to) })],
  [
    'ignores visibility',
    /made public/,
    (sound) => ({ write: (path, contents) => sound.write(path, contents, { visibility: 'private' }) }),
  ],
  [
    'empties a file before it writes',
    /a stream that fails/,
    (sound) => ({
      write: (path, contents, options) =>
        sound.write(path, Uint8Array.of(), options).then(() => sound.write(path, contents, options)),
    }),
  ],
  [
    'deletes by bare prefix',
    /leaves a\/b2/,
    (sound) => ({
      async deleteDirectory(folder) {
        for await (const { path } of sound.list('', true))
          if (path.startsWith(folder)) await sound.delete(path);
      },
    }),
  ],
  [
    'lists only its first page',
    /more than 1,000/,
    (sound) => ({
      async *list(folder, recursive) {
        let count = 0;
        for await (const entry of sound.list(folder, recursive)) if (count++ < 1000) yield entry;
      },
    }),
  ],
  [
    'takes an outage for absence',
    /a failing store/,
    () => ({ write: () => Promise.reject(new Error('down')) }),
  ],
])('the disk suite fails a driver that %s', async (_, name, fault) => {
  const create = () => diskWith(fault);
  const { run } = diskSuite(create, { failing: create }).find((suiteCase) => name.test(suiteCase.name));
  await expect(run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
});
