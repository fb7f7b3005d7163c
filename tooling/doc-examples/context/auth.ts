import type { Auth as AuthToken, Hasher, RequestAuth } from '@tenonjs/auth';
import type { Session } from '@tenonjs/contracts';
import type { createSessions } from '@tenonjs/session';
import type { Express } from 'express';
import type { Post } from './common.js';

export { Gate } from '@tenonjs/auth';
export { Auth } from '@tenonjs/foundation/facades';

declare module 'node:http' {
  interface IncomingMessage {
    auth: RequestAuth;
    session: Session;
  }
}

export declare const auth: AuthToken;
export declare const hasher: Hasher;
export declare const server: Express;
export declare const sessions: ReturnType<typeof createSessions>;
export declare function sha256(text: string): string;
export declare function findPost(id: string): Promise<Post>;
