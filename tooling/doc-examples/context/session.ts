import type { Session } from '@tenonjs/contracts';
import type { SessionDriver } from '@tenonjs/session';
import type { Hono } from 'hono';

export { default as express } from 'express';
export { server, sessions } from './auth.js';

export declare const hono: Hono<{ Variables: { session: Session } }>;
export declare function myDriver(): SessionDriver;
