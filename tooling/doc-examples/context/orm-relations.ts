import { column, model } from '@tenonjs/orm';
import type { Order } from './common.js';

export { Order } from './common.js';

export class Role extends model('roles', { id: column.id() }) {}

export declare const expires_at: Date;
export declare const orders: Order[];
