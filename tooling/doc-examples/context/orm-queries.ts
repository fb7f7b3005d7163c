import type { Tenant } from './common.js';

export type { Query } from '@tenonjs/orm';
export { Order } from './common.js';

export declare function currentTenant(): Tenant;
