import { describe, expect, test } from '@jest/globals';
import { withContext } from '@tenonjs/contracts/context';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { consoleDriver } from '../src/drivers/console.js';
import { fileDriver } from '../src/drivers/file.js';
import { createLogger } from '../src/index.js';
import { capturingDriver, capturingLogger, logged } from './capture.js';

const LEVELS = ['emergency', 'alert', 'critical', 'error', 'warning', 'notice', 'info', 'debug'];

describe('levels', () => {
  test.each(LEVELS)('%s lets through itself and what is graver', (level) => {
    const { log, lines } = capturingLogger({ level });
    for (const each of LEVELS) log[each]('hello');
    expect(lines().map((line) => line.level)).toEqual(LEVELS.slice(0, LEVELS.indexOf(level) + 1));
  });

  test('a line below the level reads nothing and opens nothing', () => {
    const touched = [];
    const log = createLogger({ driver: { open: () => touched.push('driver') } });
    log.debug('hello', new Proxy({}, { get: () => touched.push('context') }));
    expect(touched).toEqual([]);
  });

  test('each driver may leave out more', () => {
    const [all, errors] = [capturingDriver('debug'), capturingDriver('error')];
    const log = createLogger({ driver: [all.driver, errors.driver], level: 'info' });
    for (const level of ['debug', 'info', 'error']) log.log(level, 'hello');
    expect(all.lines().map((line) => line.level)).toEqual(['info', 'error']);
    expect(errors.lines().map((line) => line.level)).toEqual(['error']);
  });

  test('a level may be written as people write it, and a line at an unknown one is kept', () => {
    const { log, lines } = capturingLogger({ level: ' WARN ' });
    log.notice('left out');
    log.log('warn', 'kept');
    log.log('constructor', 'kept');
    expect(lines().map((line) => line.level)).toEqual(['warning', 'error']);
  });
});

describe('a line', () => {
  test('has the time, level, message and channel, then the context', () => {
    const { log, texts } = capturingLogger({ channel: 'api' });
    log.info('100%s %d of it', { order: 7 });
    expect(texts).toEqual([
      expect.stringMatching(
        /^\{"time":"\d{4}-\d\d-\d\dT[\d:.]{12}Z","level":"info","message":"100%s %d of it","channel":"api","order":7\}\n$/,
      ),
    ]);
  });

  test('takes the ambient context, then each child, then the call, the later one winning', () => {
    const { log, lines } = capturingLogger();
    const child = log.child({ b: 'child', c: 'child' }).child({ d: 'grandchild' });
    withContext({ requestId: 'r1', log: { a: 'ambient', b: 'ambient' } }, () =>
      child.info('in', { c: 'call' }),
    );
    log.info('out');
    expect(lines()[0]).toMatchObject({
      requestId: 'r1',
      a: 'ambient',
      b: 'child',
      c: 'call',
      d: 'grandchild',
    });
    expect(Object.keys(lines()[1])).toEqual(['time', 'level', 'message']);
  });

  test('never repeats a key', () => {
    const { log, texts } = capturingLogger();
    const child = log.child({ a: 1, b: 1, requestId: 1 }).child({ a: 2 });
    withContext({ requestId: 'r', log: { a: 0, c: 0 } }, () => child.info('', { b: 3, c: undefined }));
    expect(texts[0]).toContain('"message":"","c":0,"requestId":1,"a":2,"b":3}');
  });

  test("cannot have the logger's own keys replaced by its context", () => {
    expect(logged({ level: 'emergency', message: 'forged', time: 0, channel: 'sms' })).toEqual({
      _level: 'emergency',
      _message: 'forged',
      _time: 0,
      _channel: 'sms',
    });
  });

  test('is written even when its context says exception, which winston would drop', () => {
    expect(logged({ exception: true })).toEqual({ exception: true });
  });

  test('can be an error alone, through a detached method', async () => {
    const { log, lines } = capturingLogger();
    await Promise.reject(new RangeError('too far')).catch(log.error);
    log.error('failed', new RangeError('too near'));
    log.info({ id: 1, password: 'hunter2' }, 'text');
    expect(lines()).toMatchObject([
      { message: 'too far', error: { name: 'RangeError' } },
      { message: 'failed', error: { message: 'too near' } },
      { message: '{"id":1,"password":"[Redacted]"}', context: 'text' },
    ]);
  });
});

describe('sampling', () => {
  test('never drops an error', () => {
    const { log, lines } = capturingLogger({ samplingRate: 0, level: 'debug' });
    for (const level of LEVELS) log[level]('hello');
    expect(lines().map((line) => line.level)).toEqual(LEVELS.slice(0, 4));
  });

  test('keeps about that share of the requests, each with all its lines', () => {
    const { log, lines } = capturingLogger({ samplingRate: 0.25 });
    for (let id = 0; id < 2000; id++) {
      withContext({ requestId: `r${id}` }, () => ['a', 'b'].map((message) => log.info(message)));
    }
    const kept = new Set(lines().map((line) => line.requestId)).size;
    expect(lines()).toHaveLength(2 * kept);
    expect(Math.abs(kept - 500)).toBeLessThan(75);
  });
});

test('a batch is written when it is full, by an error, by flush and by itself, in order', async () => {
  const { log, lines } = capturingLogger({ batchSize: 3 });
  const counts = ['info', 'info', 'info', 'info', 'error', 'info'].map((level, index) => {
    log[level](String(index));
    return lines().length;
  });
  expect(counts).toEqual([0, 0, 3, 3, 5, 5]);
  await log.flush();
  expect(lines().map((line) => line.message)).toEqual(['0', '1', '2', '3', '4', '5']);
  log.info('alone');
  await waitUntil('it is written', () => lines().length === 7);
});

test('configure changes a logger and its children, and a refused change alters nothing', () => {
  const { log, lines } = capturingLogger();
  const child = log.child({});
  expect(child.isEnabled('debug')).toBe(false);
  log.configure({ level: 'debug', memory: true });
  expect(() => log.configure({ level: 'error', batchSize: 0 })).toThrow('batchSize');
  child.debug('hello');
  expect(lines()[0].memoryMb).toBeGreaterThan(1);
  expect(log.getMemoryUsage()).toMatch(/^\d+\.\d MB$/);
});

test('a timer logs and gives its milliseconds', () => {
  const { log, lines } = capturingLogger();
  const milliseconds = log.endTimer(log.startTimer('import'), { rows: 2 });
  expect(milliseconds).toBeGreaterThanOrEqual(0);
  expect(lines()).toMatchObject([{ type: 'timer', timer: 'import', milliseconds, rows: 2 }]);
});

test.each([
  [() => createLogger({ samplingRate: 10 }), 'E_OPTION_INVALID'],
  [() => createLogger({ samplingRate: NaN }), 'E_OPTION_INVALID'],
  [() => createLogger({ memory: 'false' }), 'E_OPTION_INVALID'],
  [() => createLogger({ level: 'verbose' }), 'E_LOG_LEVEL_UNKNOWN'],
  [() => createLogger({ driver: consoleDriver({ level: 'loud' }) }), 'E_LOG_LEVEL_UNKNOWN'],
  [() => createLogger({ transports: [] }), 'E_OPTION_UNKNOWN'],
  [() => createLogger({ driver: 'console' }), 'E_OPTION_INVALID'],
  [() => createLogger({ redact: 'iban' }), 'E_OPTION_INVALID'],
  [() => consoleDriver({ format: 'xml' }), 'E_OPTION_INVALID'],
  [() => fileDriver({ filename: 'app.log' }), 'E_OPTION_UNKNOWN'],
  [() => fileDriver(), 'E_OPTION_INVALID'],
])('a bad option is refused at the start (%#)', (create, code) => {
  expect(create).toThrow(expect.objectContaining({ code }));
});
