/* oxlint-disable typescript/explicit-module-boundary-types -- relations are inferred, as in the manual */
// What every page's examples may take for granted. A page's own file adds to this, and wins.
import type { CacheRepository } from '@tenonjs/cache';
import {
  token,
  type Application,
  type ConfigShape,
  type DeepPartial,
  type EventDispatcher,
  type Logger,
} from '@tenonjs/contracts';
import type { Database } from '@tenonjs/database';
import type { Disk } from '@tenonjs/filesystem';
import type { createContainer } from '@tenonjs/container';
import type { HttpContext, Router } from '@tenonjs/http';
import { column, model } from '@tenonjs/orm';
import { Job, type JobQueue } from '@tenonjs/queue';
import type { Hono } from 'hono';

// Each declares its section of `ConfigShape`.
import '@tenonjs/auth/provider';
import '@tenonjs/bus/provider';
import '@tenonjs/cache/provider';
import '@tenonjs/dashboard/provider';
import '@tenonjs/database/provider';
import '@tenonjs/events/provider';
import '@tenonjs/filesystem/provider';
import '@tenonjs/graphql/provider';
import '@tenonjs/http/provider';
import '@tenonjs/logging/provider';
import '@tenonjs/metrics/provider';
import '@tenonjs/notifications/provider';
import '@tenonjs/orm/provider';
import '@tenonjs/queue/provider';
import '@tenonjs/scheduler/provider';
import '@tenonjs/session/provider';
import '@tenonjs/view/provider';

export * as v from 'valibot';
export { test } from 'node:test';
export { Mailer } from '@tenonjs/contracts';
export { Event, Mail } from '@tenonjs/foundation/facades';

declare module '@tenonjs/contracts' {
  interface AuthUser extends User {
    id: number;
  }
}

/** What an example that starts with `// config/<name>.ts` must give. */
export type ConfigFile<Name> = Name extends keyof ConfigShape ? DeepPartial<ConfigShape[Name]> : never;

export declare const app: Application;
export declare const cache: CacheRepository;
export declare const container: ReturnType<typeof createContainer>;
export declare const ctx: HttpContext;
export declare const db: Database;
export declare const disk: Disk;
export declare const events: EventDispatcher;
export declare const hono: Hono;
export declare const log: Logger;
export declare const queue: JobQueue;
export declare const router: Router;
export declare const signal: AbortSignal;
export declare const url: string;
export declare const id: number;

export class Tenant extends model('tenants', { id: column.id(), email: column.string() }) {}

export class User extends model('users', {
  id: column.id(),
  name: column.string(),
  password: column.string().nullable(),
  role: column.string().default('customer'),
  is_admin: column.boolean().default(false),
}) {}

export class Post extends model('posts', {
  id: column.id(),
  author_id: column.integer(),
  slug: column.string(),
  published: column.boolean(),
}) {}

export class Customer extends model('customers', {
  id: column.id(),
  name: column.string(),
  is_vip: column.boolean().default(false),
}) {
  get orders() {
    return this.hasMany(Order);
  }
}

export const columns = {
  id: column.id(),
  tenant_id: column.integer().nullable(),
  customer_id: column.integer(),
  total: column.decimal(10, 2),
  currency: column.string().default('EUR'),
  status: column.enum(['open', 'paid']).default('open'),
  note: column.text().nullable(),
  ...column.timestamps(),
};

export class Order extends model('orders', columns) {
  get customer() {
    return this.belongsTo(Customer);
  }
  get lines() {
    return this.hasMany(OrderLine);
  }
}

export class Product extends model('products', { id: column.id(), name: column.string() }) {}

export class OrderLine extends model('order_lines', {
  id: column.id(),
  order_id: column.integer(),
  product_id: column.integer(),
  quantity: column.integer(),
}) {
  get product() {
    return this.belongsTo(Product);
  }
}

export declare const tenant: Tenant;
export declare const user: User;
export declare const post: Post;
export declare const order: Order;

export declare class SendInvoice extends Job {
  readonly orderId: number;
  constructor(orderId: number);
  handle(): Promise<void>;
}

export declare class OrderShipped {
  readonly orderId: number;
}

export interface PaymentGateway {
  charge(amount: string, options: { idempotencyKey: string }): Promise<void>;
}
export const PaymentGateway = token<PaymentGateway>('PaymentGateway');
