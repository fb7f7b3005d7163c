import type { RootOperationNode, TableNode } from 'kysely';
import type { Columns } from '../../columns/column-resolver.js';
import type { Statement } from '../../driver.js';
import { mysqlOperand } from './mysql-coerce.js';
import { planQuery, type Plan } from './mysql-plan.js';

/** Nothing tells a connection that another process has changed a table. */
const FRESH_MILLISECONDS = 10_000;
const MOST_PLANS = 100;
const LONGEST_KEPT_SQL = 200_000;
const NO_COLUMNS: Columns = new Map();

/** Of every connection in this process. */
let schemaChanges = 0;

export function noteSchemaChange(): void {
  schemaChanges++;
}

/** Gives the name and type of each column, or nothing when there is no such table. */
type Describe = (quotedTable: string) => Promise<readonly (readonly [string, string])[] | undefined>;

/** One connection's plans, and the column types that they rest on. */
export class Plans {
  readonly #describe: Describe;
  readonly #tables = new Map<string, Columns>();
  readonly #plans = new Map<string, Plan>();
  #expiry = 0;
  #schemaChanges = 0;

  constructor(describe: Describe) {
    this.#describe = describe;
  }

  /** The statement as it is to be sent. Raw SQL names no columns, and stays as it is. */
  apply(statement: Statement): Statement | Promise<Statement> {
    const { query, sql } = statement;
    if (!query?.kind.endsWith('QueryNode')) return statement;
    if (this.#schemaChanges !== schemaChanges || performance.now() > this.#expiry) {
      this.#tables.clear();
      this.#plans.clear();
      this.#schemaChanges = schemaChanges;
      this.#expiry = performance.now() + FRESH_MILLISECONDS;
    }
    const known = this.#plans.get(sql);
    return known ? follow(known, statement) : this.#make(query, sql).then((plan) => follow(plan, statement));
  }

  async #make(query: RootOperationNode, sql: string): Promise<Plan> {
    const absent = new Set<string>();
    for (;;) {
      const wanted = new Set<string>();
      const plan = planQuery(query, (_, node) => {
        const table = quoted(node);
        if (!this.#tables.has(table) && !absent.has(table)) wanted.add(table);
        return this.#tables.get(table) ?? NO_COLUMNS;
      });
      if (wanted.size === 0) {
        if (this.#plans.size >= MOST_PLANS) this.#plans.clear();
        if (absent.size === 0 && sql.length <= LONGEST_KEPT_SQL) this.#plans.set(sql, plan);
        return plan;
      }
      for (const table of wanted) {
        const columns = await this.#describe(table);
        const operands = columns?.map(([name, type]) => [name.toLowerCase(), mysqlOperand(type)] as const);
        if (operands) this.#tables.set(table, new Map(operands));
        else absent.add(table);
      }
    }
  }
}

function follow({ sql, coercions }: Plan, statement: Statement): Statement {
  const parameters = statement.parameters.map((value, position) => {
    const coerce = coercions[position];
    return coerce ? coerce(value) : value;
  });
  return { ...statement, sql, parameters };
}

function quoted({ table: { schema, identifier } }: TableNode): string {
  const parts = schema ? [schema, identifier] : [identifier];
  return parts.map(({ name }) => `\`${name.replaceAll('`', '``')}\``).join('.');
}
