import { expect, test } from '@jest/globals';
import { shapeOf } from '../src/framework/sql-shape.js';

test.each([
  [`select * from "t1" where a = 'it''s' and b = 4.5 -- 'note'`, 'select * from "t1" where a = ? and b = ?'],
  ["select * from `t` where a = \"secret\" and b = 'x\\'y'", 'select * from `t` where a = ? and b = ?'],
  [
    `select 1 from t where a like $1 escape '\\' and b = 'secret'`,
    'select ? from t where a like ? escape ? and b = ?',
  ],
  [`select $a$ secret ' $a$ /* secret */ from t2 where a = 'unclosed`, 'select ? from t2 where a = ?'],
  ['insert into t (a, b) values (?, ?), (?, ?), (?, ?)', 'insert into t (a, b) values (?, ...), ...'],
])('%s is shown without its values', (sql, text) => {
  expect(shapeOf(sql).text).toBe(text);
});

test('only a column that is compared with one value is a lookup', () => {
  const sql = `select * from s.t where "a" = ? and b >= ? and c in (?, ?) and t.d in (?) and e = 7 limit ?`;
  expect(shapeOf(sql)).toMatchObject({ kind: 'select', table: 's.t' });
  expect(shapeOf(sql).lookups).toEqual([
    { column: 'a', source: 0 },
    { column: 'd', source: 4 },
    { column: 'e', source: '7' },
  ]);
});

test.each([
  [`select "join" from t where a = 'join'`, 'select', 1],
  ['select count(*) from a join b on a.id = b.id where c in (select c from d) group by e', 'select', 6],
  ['with x as (select 1) delete from t', 'delete', 3],
  ['ALTER TABLE t add c text', 'schema', 1],
])('%s is a %s of complexity %d', (sql, kind, complexity) => {
  expect(shapeOf(sql)).toMatchObject({ kind, complexity });
});
