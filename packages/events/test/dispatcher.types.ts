import { createDispatcher } from '../src/index.js';

class Shipped {
  constructor(readonly orderId: number) {}
}

class Refunded {
  constructor(readonly amount: string) {}
}

class NotifyCustomer {
  handle(event: Shipped): number {
    return event.orderId;
  }
}

const events = createDispatcher();
events.listen(Shipped, (event) => event.orderId.toFixed());
events.listen(Shipped, NotifyCustomer);
// @ts-expect-error a function listener gets the event's type
events.listen(Shipped, (event) => event.amount);
// @ts-expect-error the class handles another event
events.listen(Refunded, NotifyCustomer);

declare module '@tenonjs/contracts' {
  interface EventMap {
    'order.paid': { total: string };
    'shop.closed': undefined;
  }
}

events.listen('order.paid', (payment) => payment.total.trim());
events.listen('order.*', (event: Shipped, name) => name.repeat(event.orderId));
events.listen('order.*', NotifyCustomer);
void events.dispatch('order.paid', { total: '1.00' });
void events.dispatch('shop.closed');
void events.until('anything.else', 1);
// @ts-expect-error the payload has another type
void events.dispatch('order.paid', { total: 1 });
// @ts-expect-error the payload is missing
events.emit('order.paid');
// @ts-expect-error the listener takes another payload
events.listen('order.paid', (event: Shipped) => event);
// @ts-expect-error the payload of a name that is not declared is unknown
events.listen('order.*', (event) => event.total);
