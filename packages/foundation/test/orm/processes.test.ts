import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { runNode } from '@tenonjs/tooling/sandbox';
import { Tag } from './fixtures/models.js';
import { onEachDatabase } from './set-up.js';

const script = fileURLToPath(new URL('fixtures/process.js', import.meta.url));

onEachDatabase((world) => {
  async function run(task, parameters = [], env = {}) {
    const result = await runNode(['--expose-gc', script, task, JSON.stringify(world.target), ...parameters], {
      env,
    });
    expect(result).toMatchObject({ code: 0, stderr: '' });
    return JSON.parse(result.stdout);
  }

  test('processes that race to create a row all get the same one', async () => {
    // Transactions on SQLite take turns, so there they cannot meet.
    const places = world.dialect === 'sqlite' ? ['outside'] : ['outside', 'inside'];
    const rounds = places.flatMap((place) => [`firstOrCreate ${place}`, `updateOrCreate ${place}`]);
    const results = await Promise.all([1, 2, 3].map(() => run('race', ['3', rounds.join()])));
    const ids = await Tag.query().orderBy('id').pluck('id');
    expect(ids).toHaveLength(rounds.length);
    expect(results).toEqual([ids, ids, ids]);
  });

  test('a day that is saved in one time zone is the same day in another', async () => {
    const saved = ['2024-03-10', '2024-03-10T00:00:00.000Z'];
    expect(await run('day', [saved[0]], { TZ: 'Pacific/Kiritimati' })).toEqual([saved]);
    expect(await run('day', [saved[0]], { TZ: 'America/Los_Angeles' })).toEqual([saved, saved]);
  });

  test('streaming keeps the heap flat', async () => {
    const { db } = world;
    await db.table('videos').insert(Array.from({ length: 300 }, (_, index) => ({ title: `video ${index}` })));
    await db.statement('insert into roles (name) select a.title from videos a cross join videos b');
    const { count, megabytes } = await run('stream');
    expect(count).toBe(90_000);
    // Keeping the models would take several times as much.
    expect(megabytes).toBeLessThan(3);
  });
});
