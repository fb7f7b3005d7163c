import type { Database } from '@tenonjs/database';

export interface User {
  id: number;
  name: string;
  age: number;
  role: string | null;
  created_at: Date;
}

export declare const db: Database;
export const admins = db.kysely.selectFrom('admins').select('id');
export const query = db.table<User>('users');
export declare const cursor: string | undefined;
export declare const cutoff: Date;
export declare const email: string;
export declare function write(row: object): void;
