import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { dailyDriver } from '../src/drivers/daily.js';
import { createLogger } from '../src/index.js';

const folder = temporaryFolders(afterAll);
const holding = (...names) => folder(Object.fromEntries(names.map((name) => [name, ''])));

test("each new day deletes the channel's own files that are past their days, and no others", async () => {
  const others = ['api-2020-01-01.log', 'app-2020-01-01.log.gz', 'app-old-2020-01-01.log', 'app.log'];
  const logs = holding(...others, 'app-2026-01-03.log', 'app-2026-01-04.log');
  const own = () => readdirSync(logs).filter((name) => !others.includes(name));
  let now = Date.parse('2026-01-05T23:59:59.999Z');
  const clock = { now: () => now };
  await using log = createLogger({
    driver: dailyDriver({ path: join(logs, 'app.log'), days: 2, clock }),
    clock,
  });
  log.info('late');
  expect(own()).toEqual(['app-2026-01-04.log', 'app-2026-01-05.log']);
  now++;
  log.info('early');
  expect(own()).toEqual(['app-2026-01-05.log', 'app-2026-01-06.log']);
  expect(readdirSync(logs)).toEqual(expect.arrayContaining(others));
});

test('0 days keeps every file, unless prune is given others', async () => {
  const driver = dailyDriver({ path: join(holding('app-2020-01-01'), 'app'), days: 0 });
  expect(await driver.prune()).toMatchObject({ deletedByAge: 0 });
  expect(await driver.prune({ days: 1 })).toMatchObject({ deletedByAge: 1 });
  expect(await dailyDriver({ path: join(folder(), 'none/app.log') }).prune()).toMatchObject({
    deletedByAge: 0,
  });
});
