/* oxlint-disable typescript/explicit-module-boundary-types -- relations are inferred, as in the manual */
import { column, model } from '@tenonjs/orm';

export class Order extends model('orders', {
  id: column.id(),
  customer_id: column.integer().nullable(),
  product: column.string(),
  quantity: column.integer(),
}) {}

export class Customer extends model('customers', { id: column.id() }) {
  get orders() {
    return this.hasMany(Order);
  }
}
