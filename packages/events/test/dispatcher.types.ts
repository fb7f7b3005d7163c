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
