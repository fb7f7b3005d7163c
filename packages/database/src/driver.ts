import type { DialectName, TransactionOptions } from '@tenonjs/contracts';
import type { RootOperationNode } from 'kysely';

export type Row = Record<string, unknown>;

export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  /** The tree that Kysely compiled it from. */
  readonly query?: RootOperationNode;
}

export interface Result {
  rows: Row[];
  numAffectedRows?: bigint;
  insertId?: bigint;
}

/** Binds and returns the values that the manual lists, and rejects with coded errors. */
export interface Executor {
  execute(statement: Statement): Promise<Result>;
  stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]>;
}

/** An open transaction. It is given one call at a time, but statements may come between a stream's chunks. */
export interface Session extends Executor {
  /** False once the database has ended the transaction by itself, as MySQL does after a deadlock. */
  readonly isOpen: boolean;
  /** When it rejects, `rollback` follows. */
  commit(): Promise<void>;
  /** Never rejects: a connection that cannot roll back is closed. */
  rollback(): Promise<void>;
}

/** Connects on first use. Its own `execute` and `stream` run outside any transaction. */
export interface DatabaseDriver extends Executor {
  readonly dialect: DialectName;
  begin(isolation: TransactionOptions['isolation']): Promise<Session>;
  /** Takes the database's migration lock if it is free, and gives its release. It ends with the process. */
  tryLock(): Promise<(() => Promise<void>) | undefined>;
  close(): Promise<void>;
}

const SELECT = /^[\s(]*(?:select|with)\b/i;
const CHANGE = /\b(?:insert|update|delete|merge|into|for share|share mode)\b/i;

/** True when the statement only reads. In doubt it is false. */
export function isRead({ sql }: Statement): boolean {
  return SELECT.test(sql) && !CHANGE.test(sql);
}

export function plainStatement(sql: string, parameters: readonly unknown[] = []): Statement {
  return { sql, parameters };
}
