import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';
import winston from 'winston';
import { fileDriver } from '../src/drivers/file.js';
import { createLogger } from '../src/index.js';
import { capturingDriver } from './capture.js';

const folder = temporaryFolders(afterAll);
const driverOf = (log) => ({ open: () => new winston.Transport({ log }) });
const messagesIn = (path) =>
  readFileSync(path, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).message);

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  jest.restoreAllMocks();
});

const failure = new Error('it broke');
const throwFailure = () => {
  throw failure;
};

test.each([
  ['throws', throwFailure],
  ['rejects', () => Promise.reject(failure)],
  ['calls back with an error', (_info, next) => next(failure)],
])('a transport that %s is reported once, stops no other, and recovers', async (_how, fail) => {
  const recovered = [];
  const flaky = driverOf((info, next) => {
    if (info.message !== 'c') return fail(info, next);
    recovered.push(info.message);
    return next();
  });
  const sound = capturingDriver();
  const log = createLogger({ driver: [flaky, sound.driver] });
  for (const message of ['a', 'b', 'c']) log.info(message);
  await log.close();
  expect(sound.lines().map((line) => line.message)).toEqual(['a', 'b', 'c']);
  expect([recovered, warnings]).toEqual([['c'], ['Log lines are being lost: it broke']]);
});

test('a driver that cannot open is reported', () => {
  createLogger({ driver: { open: throwFailure } }).info('hello');
  expect(warnings).toEqual(['Log lines are being lost: it broke']);
});

test('close waits for a slow transport', async () => {
  const written = [];
  const slow = driverOf((info, next) => setTimeout(() => next(void written.push(info.message)), 1));
  const log = createLogger({ driver: slow });
  for (let line = 0; line < 100; line++) log.info(String(line));
  await log.close();
  expect([written.length, warnings]).toEqual([100, []]);
});

test('a stalled transport holds a bounded number of lines, and holds up no other', async () => {
  let resume;
  let taken = 0;
  const stalled = driverOf((_info, next) => (taken++ === 0 ? (resume = next) : next()));
  const sound = capturingDriver();
  const log = createLogger({ driver: [stalled, sound.driver] });
  for (let line = 0; line < 12_000; line++) log.info('hello');
  expect(sound.texts).toHaveLength(12_000);
  resume();
  await log.close();
  expect(taken).toBeGreaterThanOrEqual(10_000);
  expect(taken).toBeLessThan(10_100);
  expect(warnings).toEqual([expect.stringContaining('slow transport')]);
});

test('close gives up on a transport that never finishes', async () => {
  const log = createLogger({ driver: driverOf((_info, _next) => {}) });
  log.info('hello');
  await log.close();
  expect(warnings).toEqual([expect.stringContaining('did not finish')]);
});

test('a file is made by the first line, appended to, and written after close', async () => {
  const path = join(folder(), 'a/b/app.log');
  const log = createLogger({ driver: fileDriver({ path }) });
  expect(existsSync(path)).toBe(false);
  log.info('Zoë 🧾');
  await log.close();
  log.info('late');
  await log.close();
  expect([messagesIn(path), warnings]).toEqual([['Zoë 🧾', 'late'], []]);
});

test('a file that is rotated away is made again', async () => {
  const path = join(folder(), 'app.log');
  await using log = createLogger({ driver: fileDriver({ path }) });
  log.info('before');
  renameSync(path, `${path}.1`);
  await waitUntil('the file is back', () => {
    log.info('after');
    return existsSync(path);
  });
  expect([messagesIn(`${path}.1`)[0], messagesIn(path)]).toEqual(['before', ['after']]);
});

test('a file that cannot be written is reported, and used once it can be', async () => {
  const root = folder({ logs: 'a file where the folder should be' });
  const driver = fileDriver({ path: join(root, 'logs/app.log') });
  await using log = createLogger({ driver });
  log.info('lost');
  expect(() => driver.check()).toThrow(expect.objectContaining({ code: 'E_LOG_FILE_UNWRITABLE' }));
  rmSync(join(root, 'logs'));
  expect(driver.check()).toContain('app.log');
  log.info('kept');
  expect([messagesIn(join(root, 'logs/app.log')), warnings.length]).toEqual([['kept'], 1]);
});
