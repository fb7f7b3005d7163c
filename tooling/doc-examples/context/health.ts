import type { Pool } from 'pg';

export declare const pool: Pool;
export declare const searchUrl: string;
