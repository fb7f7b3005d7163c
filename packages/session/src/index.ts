export type { Session } from '@tenonjs/contracts';
export { createSessions, type Sessions, type SessionsOptions } from './create-sessions.js';
export type { CsrfRequest } from './csrf.js';
export type { SessionDriver, SessionRecord } from './driver.js';
export { SessionManager, type SessionConfig } from './session-manager.js';
