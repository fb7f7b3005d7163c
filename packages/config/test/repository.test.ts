import { expect, test } from '@jest/globals';
import { createConfig } from '../src/index.js';
import { failure, thrownBy } from './project.js';

test('get follows dots, and a fallback replaces only null and missing values', () => {
  const config = createConfig({ app: { off: false, zero: 0, none: null, url: new URL('http://h:1') } });
  expect([config.get('app.off', true), config.get('app.zero', 1), config.get('app.none', 2)]).toEqual([
    false,
    0,
    2,
  ]);
  expect([config.get('app.none'), config.get('no.such.path'), config.get('app.url.port')]).toEqual([
    null,
    undefined,
    '1',
  ]);
  expect(['app.off', 'app.none', 'app.off.x'].map((path) => config.has(path))).toEqual([true, false, false]);
});

test('set creates sections, and never overwrites a value to make one', () => {
  const config = createConfig({ app: { name: 'Shop', gone: 1 } });
  config.set('db.main.port', 5432);
  config.set('app.gone', undefined);
  expect(thrownBy(() => config.set('app.name.first', 'x'))).toMatchObject(
    failure('E_CONFIG_PATH_INVALID', 'app.name is'),
  );
  expect(thrownBy(() => config.set('app..x', 1)).code).toBe('E_CONFIG_PATH_INVALID');
  expect(config.all()).toStrictEqual({ app: { name: 'Shop' }, db: { main: { port: 5432 } } });
});

test('merge joins objects, replaces arrays and null, and skips undefined', () => {
  const config = createConfig({ db: { main: { host: 'h', user: 'u', ssl: {} }, hosts: ['a', 'b'] } });
  config.merge({ db: { main: { port: 3306, user: undefined, ssl: null }, hosts: ['c'] } });
  expect(config.get('db')).toEqual({ main: { host: 'h', user: 'u', ssl: null, port: 3306 }, hosts: ['c'] });
});

test('nothing that is passed in, or was read before, is changed', () => {
  const given = { a: { list: [{ n: 1 }] } };
  const added = { n: 1 };
  const config = createConfig(given);
  const before = config.get('a');
  config.set('a.added', added);
  config.merge({ a: { added: { n: 2 } } });
  expect(before).toEqual({ list: [{ n: 1 }] });
  config.get('a.list')[0].n = 2;
  expect([given, added]).toEqual([{ a: { list: [{ n: 1 }] } }, { n: 1 }]);
});

test('no path reaches a prototype', () => {
  const config = createConfig({ app: { name: 'x', list: [] } });
  for (const path of ['__proto__', 'app.constructor', 'app.toString', 'app.name.length', 'app.list.length']) {
    expect(config.get(path)).toBeUndefined();
  }
  expect(thrownBy(() => config.set('__proto__.polluted', 1)).code).toBe('E_CONFIG_PATH_INVALID');
  expect(thrownBy(() => config.merge(JSON.parse('{"a":{"__proto__":{"polluted":1}}}'))).code).toBe(
    'E_CONFIG_PATH_INVALID',
  );
  config.set('constructor.prototype.polluted', 1);
  config.merge({ app: { constructor: { prototype: { polluted: 2 } } } });
  expect([config.get('constructor.prototype.polluted'), {}.polluted]).toEqual([1, undefined]);
});

test('a value that contains itself is refused', () => {
  const app = {};
  app.self = app;
  expect(thrownBy(() => createConfig({ app }))).toMatchObject(failure('E_CONFIG_TOO_DEEP', 'app.self'));
});

test.each([
  ['string', 5, '5'],
  ['string', '', ''],
  ['int', '42', 42],
  ['number', '1.5', 1.5],
  ['number', Infinity, Infinity],
  ['bool', 'false', false],
  ['bool', 1, true],
  ['list', 'a, b', ['a', 'b']],
  ['list', ['a,b', 1], ['a,b', '1']],
  ['milliseconds', '10m', 600_000],
  ['milliseconds', 2, 2000],
])('%s converts %j', (getter, value, expected) => {
  expect(createConfig({ a: { b: value } })[getter]('a.b')).toEqual(expected);
});

test.each([
  ['string', { hunter2: 1 }],
  ['int', 1.5],
  ['int', 'hunter2'],
  ['number', true],
  ['bool', 'hunter2'],
  ['list', [{}]],
  ['milliseconds', 'hunter2'],
])('%s refuses %j even with a fallback, and does not quote it', (getter, value) => {
  const error = thrownBy(() => createConfig({ a: { b: value } })[getter]('a.b', 1));
  expect(error).toMatchObject(failure('E_CONFIG_INVALID', 'a.b'));
  expect(error.message).not.toContain('hunter2');
});

test('a converting getter needs a value or a fallback', () => {
  const config = createConfig({ blank: '' });
  expect([config.int('blank', 0), config.bool('none', false), config.milliseconds('none', '1s')]).toEqual([
    0,
    false,
    1000,
  ]);
  expect(thrownBy(() => config.string('a.b'))).toMatchObject(failure('E_CONFIG_MISSING', 'a.b'));
});
