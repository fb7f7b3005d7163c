import { createRouter, FormRequest, type HttpContext } from '@tenonjs/http';
import { column, model } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';

class Order extends model('orders', {
  id: column.id(),
  product: column.string(),
  quantity: column.integer(),
}) {}

const router = createRouter();
const newOrder = createValidator({ product: 'required|string', quantity: 'required|integer' });

router.put(
  '/:order',
  { bind: { order: Order }, body: newOrder, responses: { 200: newOrder } },
  async (ctx) => {
    await ctx.models.order.update(ctx.valid.body);
    // @ts-expect-error the model has no such column
    ctx.setHeader('x-total', ctx.models.order.total);
    ctx.setHeader('location', ctx.urls.route('orders.show', { order: ctx.models.order }));
    return ctx.models.order;
  },
);

class StoreOrder extends FormRequest {
  rules() {
    return newOrder;
  }
}

class OrderController {
  static injectMethods = { store: [StoreOrder] } as const;

  store(_ctx: HttpContext, request: StoreOrder): Promise<Order> {
    // @ts-expect-error the rule makes it a number
    request.validated().quantity.trim();
    return Order.create(request.validated());
  }
}

router.resource('/orders', OrderController, { model: [Order, 'product'] });
