import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { createDispatcher } from '@tenonjs/events';
import { createOrm } from '@tenonjs/orm';
import { describeEachDialect, testDatabases } from '@tenonjs/tooling/servers';
import { connect } from '../queue/fixtures/connect.js';
import { createTables, TABLES } from './fixtures/tables.js';

export const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
export const emptyDatabase = testDatabases(afterAll);
export const titles = (models) => models.map((each) => each.title ?? each.name ?? each.body).sort();

/** One suite for each database. Each test starts with empty tables, no listeners and a default ORM. */
export function onEachDatabase(body) {
  describeEachDialect(describe, (dialect) => {
    let statements = [];
    const world = {
      dialect,
      target: undefined,
      db: undefined,
      events: undefined,
      /** The SQL that `work` runs. */
      async sqlOf(work) {
        statements = [];
        await work();
        return statements;
      },
    };
    beforeAll(async () => {
      const reports = createDispatcher();
      reports.listen(QueryExecuted, ({ sql }) => statements.push(sql));
      world.target = await emptyDatabase(dialect);
      world.db = await connect(world.target, { events: reports });
      await createTables(world.db);
    });
    beforeEach(() => {
      world.events = createDispatcher();
      createOrm({ db: world.db, events: world.events }).makeDefault();
    });
    afterEach(() =>
      world.db.transaction(async () => {
        for (const table of Object.keys(TABLES)) await world.db.table(table).delete();
      }),
    );
    afterAll(() => world.db.close());
    body(world);
  });
}
