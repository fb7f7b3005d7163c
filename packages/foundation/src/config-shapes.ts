// Each provider adds its section to `ConfigShape`. Nothing else brings their declarations to a user's compiler.
export type {} from '@tenonjs/auth/provider';
export type {} from '@tenonjs/bus/provider';
export type {} from '@tenonjs/cache/provider';
export type {} from '@tenonjs/dashboard/provider';
export type {} from '@tenonjs/database/provider';
export type {} from '@tenonjs/filesystem/provider';
export type {} from '@tenonjs/graphql/provider';
export type {} from '@tenonjs/http/provider';
export type {} from '@tenonjs/logging/provider';
export type {} from '@tenonjs/metrics/provider';
export type {} from '@tenonjs/notifications/provider';
export type {} from '@tenonjs/orm/provider';
export type {} from '@tenonjs/queue/provider';
export type {} from '@tenonjs/scheduler/provider';
export type {} from '@tenonjs/session/provider';
export type {} from '@tenonjs/view/provider';
export type {} from './provider.js';
