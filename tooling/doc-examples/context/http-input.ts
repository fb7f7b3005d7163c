import { createValidator } from '@tenonjs/validation';

export { Order } from './http.js';

export const byId = createValidator({ id: 'required|integer' });
export const preview = createValidator({ preview: 'boolean' });
export const changes = createValidator({ quantity: 'required|integer' });
export const orderShape = createValidator({ id: 'required|integer', quantity: 'required|integer' });

export declare const orders: {
  update(
    id: number,
    changes: { quantity: number },
    options: { preview?: boolean },
  ): Promise<{ id: number; quantity: number }>;
};
