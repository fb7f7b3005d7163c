import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, test } from '@jest/globals';
import { Broadcast, Hash, Queue, Storage } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { describeWithChromium, launchChromium } from '@tenonjs/tooling/browser';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { csv, inApp, newTenant, serve, uploadedPath } from './set-up.js';

const SCRIPT = '<script>alert(1)</script>';

describeWithChromium(describe)('in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  /** Logs in by keyboard. `mishaps` collects errors, dialogs and requests to any other origin. */
  async function logIn(t) {
    const acme = await newTenant(t, { slug: 'acme', password: await Hash.make('secret'), is_operator: true });
    const [url, page, mishaps] = [await serve(t), await browser.newPage(), []];
    t.app.onDrain(() => page.close());
    page.on('pageerror', (error) => mishaps.push(error.message));
    page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
    page.on('request', (request) => request.url().startsWith(url) || mishaps.push(request.url()));
    page.on('dialog', (dialog) => (mishaps.push(dialog.message()), dialog.dismiss()));

    await page.goto(url);
    await page.locator('[name=tenant]:focus').waitFor();
    await page.keyboard.type('acme');
    await page.keyboard.press('Tab');
    await page.keyboard.type('secret\n');
    await page.getByRole('heading', { name: 'Sales', exact: true }).waitFor();
    return { ...acme, page, mishaps };
  }

  test(
    'a tenant uploads a file, watches it import, sees the chart and downloads the report',
    inApp(async (t) => {
      const { page, mishaps } = await logIn(t);
      await waitUntil('the page listens', () => Broadcast.subscriberCount === 1);
      const rows = Array.from({ length: 5999 }, (_, id) => `${id},2024-0${1 + (id % 3)}-01,Peru,Saw,1,1`);
      const buffer = Buffer.from(csv(...rows, `6000,2024-03-01,Chile,${SCRIPT},1,1`));
      await page.setInputFiles('[name=file]', { name: '<img src=x>.csv', mimeType: 'text/csv', buffer });
      await page.getByRole('button', { name: 'Upload' }).press('Enter');
      await page.locator('#imports .queued').waitFor();

      // The split, and then one chunk at a time. The page hears of them only by broadcast.
      await t.workQueue({ maxJobs: 1 });
      for (const stored of ['2000', '4000']) {
        await t.workQueue({ maxJobs: 1 });
        await page.locator('.imported', { hasText: stored }).waitFor();
      }
      check(await page.locator('#imports progress').getAttribute('value')).equals('66');
      await t.workQueue();
      await page.getByText('<img src=x>.csv is imported. Rows stored: 6000.').waitFor();

      check(await page.locator('.chart rect').allTextContents()).deepEquals([
        '2024-01: 2000.00',
        '2024-02: 2000.00',
        '2024-03: 2000.00',
      ]);
      check(await page.locator('#sales td.text').nth(1).innerText()).equals(SCRIPT);

      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByText('Download the report').click(),
      ]);
      check(readFileSync(await download.path(), 'utf8')).contains('Chile,2024-03,1,1.00');

      await page.setViewportSize({ width: 360, height: 640 });
      check(await page.evaluate('document.documentElement.scrollWidth')).equals(360);
      check(mishaps).deepEquals([]);
    }),
    120_000,
  );

  async function assertRetriesFromTheDashboard(t) {
    const { tenant, page, mishaps, http, upload } = await logIn(t);
    await page.getByRole('link', { name: 'Dashboard' }).click();
    await page.getByRole('link', { name: 'Queues' }).click();
    await page.getByText('No job has failed.').waitFor();

    const id = await upload(csv('1,2024-01-01,Peru,Saw,1,1'));
    const path = await uploadedPath(tenant, id);
    await Storage.move(path, 'away.csv');
    await waitUntil('the job has used its tries', async () => {
      t.travel('10s');
      await Queue.work({ stopWhenEmpty: true });
      return (await Queue.failed()).length > 0;
    });

    // It appears with no reload.
    const row = page.getByRole('row').filter({ hasText: 'imports.split' });
    await row.locator('summary').click();
    check(await row.locator('pre').innerText()).contains(path.split('/').at(-1));
    await Storage.move('away.csv', path);
    await row.getByRole('button', { name: 'Retry' }).click();
    await page.getByText('The job is back on its queue.').waitFor();
    await page.getByText('No job has failed.').waitFor();
    await t.workQueue();
    (await http.get(`/api/imports/${id}`)).assertJsonSubset({ status: 'finished', imported: 1 });

    await page.getByRole('link', { name: 'Batches' }).click();
    check(await page.getByRole('row', { name: `Import ${id}` }).innerText()).contains('100%');
    // The upload's request id leads to the lines of its jobs.
    await page.getByRole('link', { name: 'Logs' }).click();
    await page.locator('tr', { hasText: 'POST /api/imports' }).getByRole('link').click();
    await page.waitForURL(/requestId=/);
    await page.getByText('An import finished.').waitFor();
    check(mishaps).deepEquals([]);
  }

  test(
    'an operator finds a failed job and retries it, on the database driver',
    inApp(assertRetriesFromTheDashboard),
    120_000,
  );

  describeWithServer(describe, 'redis')('with Redis', () => {
    test('an operator finds a failed job and retries it, on BullMQ', async () => {
      const env = {
        QUEUE_CONNECTION: 'redis',
        REDIS_URL: await sharedServer('redis'),
        QUEUE_PREFIX: crypto.randomUUID(),
      };
      await inApp({ env, transaction: false }, assertRetriesFromTheDashboard)();
    }, 120_000);
  });
});
