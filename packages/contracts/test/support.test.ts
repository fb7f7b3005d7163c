import { describe, expect, test } from '@jest/globals';
import { optional, TenonError, token } from '../src/index.js';
import {
  closeAll,
  diagnose,
  importPeer,
  isClass,
  Manager,
  refuseUnknownOptions,
  resolveWithoutContainer,
} from '../src/support/index.js';

const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

describe('a manager', () => {
  class Disks extends Manager {
    disk(name) {
      return this.service(name);
    }
    build(driver) {
      return driver;
    }
  }
  const entries = { a: { driver: 'memory' }, b: { driver: 'memory' }, c: { driver: 'ftp' } };
  const setUp = () => {
    const closed = [];
    const disks = new Disks({ kind: 'disk', configPath: 'disks', default: 'a', entries });
    disks.extend('memory', (_config, name) => ({ name, [Symbol.asyncDispose]: () => closed.push(name) }));
    return { disks, closed };
  };

  test('builds each entry once, and closes the newest first', async () => {
    const { disks, closed } = setUp();
    expect(disks.disk()).toBe(disks.disk('a'));
    expect(disks.disk('b').name).toBe('b');
    await disks.close();
    expect(closed).toEqual(['b', 'a']);
  });

  test('lists what it has when a name or a driver is unknown', () => {
    const { disks } = setUp();
    expect(() => disks.disk('toString')).toThrow(
      coded('E_NOT_CONFIGURED', { hint: expect.stringContaining('a, b, c') }),
    );
    expect(() => disks.disk('c')).toThrow(
      coded('E_DRIVER_UNKNOWN', { hint: expect.stringContaining('memory') }),
    );
  });
});

test('closeAll runs every step and reports every failure', async () => {
  const ran = [];
  const fail = (message) => () => Promise.reject(new Error(message));
  await expect(closeAll([fail('first'), () => ran.push(2), fail('third')])).rejects.toEqual(
    coded('E_CLOSE_FAILED', { message: 'Not everything closed cleanly: first; third' }),
  );
  expect(ran).toEqual([2]);
});

test('a missing peer gives the install command, and a broken one its own error', async () => {
  const missing = (name) => () =>
    Promise.reject(
      Object.assign(new Error(`Cannot find package '${name}'`), { code: 'ERR_MODULE_NOT_FOUND' }),
    );
  await expect(importPeer('pg', missing('pg'))).rejects.toEqual(
    coded('E_PEER_MISSING', { hint: 'Run: npm install pg' }),
  );
  await expect(importPeer('pg', missing('pg-types'))).rejects.toEqual(coded('ERR_MODULE_NOT_FOUND'));
});

test('only a class is a class', () => {
  expect([class {}, function () {}, () => {}, async () => {}, {}].map(isClass)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('without a container, only what needs nothing is made', () => {
  class Plain {}
  expect(resolveWithoutContainer(Plain)).toBeInstanceOf(Plain);
  expect(resolveWithoutContainer(optional(token('log')))).toBeUndefined();
  expect(() => resolveWithoutContainer(token('log'))).toThrow(coded('E_RESOLVER_MISSING'));
});

test('diagnose keeps the message and hint of a failure', async () => {
  const refuse = () => Promise.reject(new TenonError('E_DOWN', 'It is down.', { hint: 'Start it.' }));
  expect(await diagnose('db', refuse)).toEqual({
    level: 'error',
    subject: 'db',
    message: 'It is down.',
    hint: 'Start it.',
  });
  expect(await diagnose('db', () => 'Fine.')).toEqual({ level: 'ok', subject: 'db', message: 'Fine.' });
});

test.each([null, 'mail', 3])('%p is refused as options', (options) => {
  expect(() => refuseUnknownOptions('push()', options, ['queue'])).toThrow(coded('E_OPTION_INVALID'));
});
