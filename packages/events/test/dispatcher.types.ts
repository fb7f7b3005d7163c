import { createDispatcher, Event } from '../src/index.js';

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

class Audit {
  onShipped(event: Shipped): number {
    return event.orderId;
  }

  onEither(event: Shipped | Refunded): object {
    return event;
  }
}

events.listen(Shipped, [Audit, 'onShipped'], { priority: 1 });
events.listen('order.*', [Audit, 'onShipped']);
events.listen([Shipped, Refunded], [Audit, 'onEither']);
events.listen([Shipped, 'order.paid'], (event) => ('total' in event ? event.total : event.orderId));
// @ts-expect-error the class has no such method
events.listen(Shipped, [Audit, 'onShiped']);
// @ts-expect-error the method takes another event
events.listen(Refunded, [Audit, 'onShipped']);
// @ts-expect-error the method takes only one of the events
events.listen([Shipped, Refunded], [Audit, 'onShipped']);
// @ts-expect-error the listener may get either event
events.listen([Shipped, Refunded], (event) => event.orderId);
// @ts-expect-error the payload has another type
void events.dispatchIf(true, 'order.paid', { total: 1 });

for await (const event of events.stream(Shipped)) event.orderId.toFixed();
// @ts-expect-error a stream gives the event's type
for await (const event of events.stream('order.paid')) event.orderId.toFixed();

class Orders {
  static getSubscribedEvents() {
    return [[Shipped, 'onShipped']];
  }

  onShipped(): void {}
}

events.subscribe(Orders);
events.subscribe({ subscribe: () => new Map([[Shipped, (event: Shipped) => event.orderId]]) });
// @ts-expect-error it is no subscriber
events.subscribe(Audit);

class Registered extends Event {
  constructor(readonly email: string) {
    super();
  }
}

void Registered.dispatch('a@example.com');
void Registered.dispatchUnless(false, 'a@example.com');
// @ts-expect-error the arguments are the constructor's
void Registered.dispatch(1);
// @ts-expect-error an argument is missing
void Registered.dispatchIf(true);
