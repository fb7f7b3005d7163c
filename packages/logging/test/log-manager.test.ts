import { expect, test } from '@jest/globals';
import { LogManager } from '../src/index.js';
import { capturingDriver } from './capture.js';

function setUp(channels, config = {}) {
  const captures = {};
  const manager = new LogManager({ default: 'main', level: 'info', redact: [], channels, ...config });
  manager.extend('capture', (_config, name) => (captures[name] = capturingDriver()).driver);
  return { manager, levels: (name) => captures[name].lines().map((line) => line.level), captures };
}

test("a stack writes to each member once, at the member's own level", () => {
  const { manager, levels } = setUp({
    main: { driver: 'stack', channels: ['usual', 'chatty', 'quiet'] },
    quiet: { driver: 'stack', channels: ['usual', 'errors'], level: 'error' },
    usual: { driver: 'capture' },
    chatty: { driver: 'capture', level: 'debug' },
    errors: { driver: 'capture' },
  });
  for (const level of ['debug', 'info', 'error']) manager.channel().log(level, 'hello');
  expect(levels('usual')).toEqual(['info', 'error']);
  expect(levels('chatty')).toEqual(['debug', 'info', 'error']);
  expect(levels('errors')).toEqual(['error']);
});

test('a channel other than the default labels its lines, and all redact the configured keys', () => {
  const { manager, captures } = setUp(
    { main: { driver: 'capture' }, audit: { driver: 'stack', channels: ['main'] } },
    { redact: ['iban'] },
  );
  manager.channel().info('a', { iban: 'DE89' });
  manager.channel('audit').info('b', { iban: 'DE89' });
  expect(captures.main.lines().map(({ channel, iban }) => [channel, iban])).toEqual([
    [undefined, '[Redacted]'],
    ['audit', '[Redacted]'],
  ]);
  expect(manager.channel('audit')).toBe(manager.channel('audit'));
});

test('the usual names label the default channel, and copyTo gets the lines of every channel once', () => {
  const { manager, captures } = setUp(
    { main: { driver: 'capture' }, audit: { driver: 'capture', level: 'error' }, all: { driver: 'capture' } },
    { copyTo: ['all'] },
  );
  for (const name of ['main', 'api', 'audit', 'all']) manager.channel(name).info(name);
  manager.channel('audit').error('grave');
  const seen = (name) => captures[name].lines().map((line) => `${line.channel} ${line.message}`);
  expect(seen('main')).toEqual(['undefined main', 'api api']);
  expect(seen('all')).toEqual(['undefined main', 'api api', 'all all', 'audit grave']);
});

test("a level that is asked for replaces the logger's, and not a channel's own", () => {
  const { manager, levels } = setUp({
    main: { driver: 'stack', channels: ['usual', 'errors'] },
    usual: { driver: 'capture' },
    errors: { driver: 'capture', level: 'error' },
  });
  manager.channel('framework', 'debug').debug('kept');
  manager.channel('framework', 'critical').error('left out');
  manager.channel().configure({ level: 'warning' });
  manager.channel('api').info('left out');
  expect([levels('usual'), levels('errors')]).toEqual([['debug'], []]);
});

test.each([
  [{ main: { driver: 'daily', path: 'a.log', days: -1 } }, 'E_OPTION_INVALID'],
  [{ main: { driver: 'database' } }, 'E_OPTION_INVALID'],
  [{}, 'E_NOT_CONFIGURED'],
  [{ main: { driver: 'syslog' } }, 'E_DRIVER_UNKNOWN'],
  [{ main: { driver: 'stack', channels: ['gone'] } }, 'E_NOT_CONFIGURED'],
  [{ main: { driver: 'stack', channels: 'console' } }, 'E_LOG_STACK_INVALID'],
  [
    { main: { driver: 'stack', channels: ['b'] }, b: { driver: 'stack', channels: ['main'] } },
    'E_LOG_STACK_INVALID',
  ],
  [{ main: { driver: 'console', level: 'loud' } }, 'E_LOG_LEVEL_UNKNOWN'],
  [{ main: { driver: 'file' } }, 'E_OPTION_INVALID'],
  [{ main: { driver: 'file', path: 'a.log', days: 14 } }, 'E_OPTION_UNKNOWN'],
])('a bad channel is refused (%#)', (channels, code) => {
  expect(() => setUp(channels).manager.channel()).toThrow(expect.objectContaining({ code }));
});
