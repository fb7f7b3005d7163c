import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';

const cwd = new URL('..', import.meta.url);

for (const file of ['express-app.js', 'hono-app.js']) {
  await test(`${file} validates, queues, caches and stops`, { timeout: 45_000 }, async (t) => {
    const server = spawn(process.execPath, [file], {
      cwd,
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    t.after(() => server.kill('SIGKILL'));
    const [url] = await once(createInterface(server.stdout), 'line');
    const get = async (path) => (await fetch(url + path)).json();
    const order = (body) =>
      fetch(`${url}/orders`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });

    const refused = await order({ product: 'Saw', quantity: 0 });
    assert.equal(refused.status, 422);
    assert.deepEqual(await refused.json(), {
      errors: { quantity: ['The quantity field must be from 1 to 99.'] },
    });

    const stats = await get('/stats');
    assert.equal(stats.orders, 0);
    assert.deepEqual(await get('/stats'), stats);

    const accepted = await order({ product: 'Saw', quantity: '2', id: 7 });
    assert.equal(accepted.status, 201);
    assert.deepEqual(await accepted.json(), { id: 1 });
    assert.equal((await get('/stats')).orders, 1);

    while (!(await get('/orders'))[0].invoiced) await setTimeout(20);
    assert.deepEqual(await get('/orders'), [{ id: 1, product: 'Saw', quantity: 2, invoiced: true }]);

    server.kill('SIGTERM');
    assert.deepEqual(await once(server, 'exit'), [0, null]);
  });
}

await test('commonjs.cjs requires the packages', () => {
  const output = execFileSync(process.execPath, ['commonjs.cjs', '7'], { cwd, timeout: 45_000 });
  assert.deepEqual(JSON.parse(output.toString()), { n: 7, square: 49 });
});
