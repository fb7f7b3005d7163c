import { token, type CommandHandler } from '@tenonjs/contracts';
import { createBus, type Batch } from '../src/index.js';

const bus = createBus();

class CreateOrder {
  constructor(readonly total: number) {}

  get handler(): typeof CreateOrderHandler {
    return CreateOrderHandler;
  }
}

class CreateOrderHandler implements CommandHandler<CreateOrder> {
  async handle(command: CreateOrder): Promise<{ id: number }> {
    return { id: command.total };
  }
}

class QueuedOrder extends CreateOrder {
  readonly shouldQueue = true;
}

class MaybeQueuedOrder extends CreateOrder {
  shouldQueue = Math.random() > 0.5;
}

class Count {
  handle(): number {
    return 1;
  }
}

export const order: { id: number } = await bus.dispatch(new CreateOrder(1));
export const now: { id: number } = await bus.dispatchNow(new QueuedOrder(1));
export const queued: string = await bus.dispatch(new QueuedOrder(1));
export const jobId: string = await bus.dispatch(new Count());
export const count: number = await bus.dispatchSync(new Count());
export const flag: boolean = await bus.dispatch({ handler: token<CommandHandler<object, boolean>>('Flag') });

// @ts-expect-error the result is an order
export const wrong: string = await bus.dispatch(new CreateOrder(1));
// @ts-expect-error it may be a job's id
export const unsure: { id: number } = await bus.dispatch(new MaybeQueuedOrder(1));
// @ts-expect-error the handler takes another command
await bus.dispatch({ handler: CreateOrderHandler, name: 'Ann' });
// @ts-expect-error it is neither a command nor a job
await bus.dispatch({ total: 1 });

class MisinjectedHandler {
  static inject = [token<string>('Name')] as const;
  constructor(readonly size: number) {}
  handle(): void {}
}
// @ts-expect-error the handler's inject list does not fit its constructor
await bus.dispatchToQueue({ handler: MisinjectedHandler });

export const batch: Batch = await bus
  .batch([new Count(), [new Count(), new CreateOrder(1)]])
  .then(new Count())
  .catch((failed, error) => `${failed.progress()} ${error.message}`)
  .dispatch();

// @ts-expect-error a chain holds no chain
bus.chain([[new Count()]]);
// @ts-expect-error a callback is an instance, not its class
bus.batch([]).then(Count);
