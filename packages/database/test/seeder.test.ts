import { expect, test } from '@jest/globals';
import { seed, Seeder } from '../src/index.js';
import { codeOf, connections } from './connections.js';

const { open } = connections();

test('seeders call each other in order, on one connection', async () => {
  const db = await open('sqlite');
  await db.schema.create('words', (table) => table.string('word'));
  class Two extends Seeder {
    run(given) {
      return given.table('words').insert({ word: 'two' });
    }
  }
  class Three extends Seeder {
    run() {
      return this.connection.table('words').insert({ word: 'three' });
    }
  }
  class All extends Seeder {
    async run() {
      await this.call(Two);
      await this.callMany([Three, Two]);
    }
  }
  const seeded = [];
  await seed(All, { db, onSeeded: (name) => seeded.push(name) });
  expect([await db.table('words').pluck('word'), seeded]).toEqual([
    ['two', 'three', 'two'],
    ['Two', 'Three', 'Two', 'All'],
  ]);
  expect(await codeOf(seed(class extends Seeder {}, { db }))).toBe('E_SEEDER_INVALID');
});

test('seeders that call each other in a circle are refused', async () => {
  class Loop extends Seeder {
    run() {
      return this.call(Loop);
    }
  }
  await expect(seed(Loop, { db: await open('sqlite') })).rejects.toThrow('Loop -> Loop');
});
