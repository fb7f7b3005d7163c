import { Database as contractToken, type Token } from '@tenonjs/contracts';
import type { AnyTables, Connection } from './connection.js';

export type Database<Tables = AnyTables> = Connection<Tables>;

/** The contract's token, with the full type of a connection. */
export const Database = contractToken as Token<Connection>;
