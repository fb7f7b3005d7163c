import type { UrlGenerator } from '@tenonjs/contracts';
import type { HttpContext } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import type { Order, Tenant } from './common.js';

export { compress } from 'hono/compress';
export { etag } from 'hono/etag';
export { jwt } from 'hono/jwt';

export declare class OrderController {
  store(ctx: HttpContext<{ team: string }>): Promise<Order>;
}
export declare class Orders {
  create(team: string, order: { product: string }): Promise<Order>;
}

export const newOrder = createValidator({ product: 'required|string' });
export declare const secret: string;
export declare const urls: UrlGenerator;
export declare function findTenant(token: string | undefined): Promise<Tenant | undefined>;
export declare function show(ctx: HttpContext): Promise<object>;
