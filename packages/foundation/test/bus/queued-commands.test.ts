import { expect, test } from '@jest/globals';
import { coded, setUp } from './set-up.js';

async function setUpCommands(options) {
  const handled = [];
  class Ship {
    constructor(readonly order) {}

    get handler() {
      return ShipHandler;
    }

    describe() {
      return this.order;
    }
  }
  class ShipHandler {
    handle(command) {
      handled.push(command.describe());
      if (command.order === 'lost') throw new Error('No such order.');
      return 'shipped';
    }
  }
  return { Ship, handled, ...(await setUp('sqlite', { commands: [Ship], ...options })) };
}

test('a queued command reaches its handler on a worker, through the pipes, with its values', async () => {
  const piped = [];
  const pipes = [(command, next) => piped.push(command.constructor.name) && next(command)];
  const { bus, Ship, handled, drain, rows } = await setUpCommands({ pipes });
  const ids = [
    await bus.dispatchToQueue(new Ship(10n)),
    await bus.dispatch(Object.assign(new Ship(new Date(5)), { shouldQueue: true })),
  ];
  expect([handled, (await rows()).map((row) => row.job_id)]).toEqual([[], ids]);
  await drain();
  expect([handled, piped]).toEqual([
    [10n, new Date(5)],
    ['Ship', 'Ship'],
  ]);
});

test("a command's job options steer it, and it may be a link or a callback", async () => {
  const { bus, Ship, handled, drain } = await setUpCommands();
  const lost = Object.assign(new Ship('lost'), { tries: 2, queue: 'post' });
  await bus
    .chain([new Ship(1), lost, new Ship(2)])
    .catch(new Ship('apology'))
    .dispatch();
  await drain();
  expect(handled).toEqual([1]);
  await drain({ queues: ['post', 'default'] });
  expect(handled).toEqual([1, 'lost', 'lost', 'apology']);
});

test('a command that the worker does not know is kept, and runs once it is registered', async () => {
  const { bus, queue, Ship, handled, drain } = await setUpCommands({ commands: [] });
  await bus.dispatchToQueue(new Ship(1));
  await drain();
  expect((await queue.failed())[0].error).toContain('no command class named "Ship"');
  bus.register([Object.assign(class Renamed extends Ship {}, { commandName: 'Ship' })]);
  await queue.retryAll();
  await drain();
  expect(handled).toEqual([1]);
});

test('a command that a worker could not rebuild is refused, and rolls its transaction back', async () => {
  const { bus, db, Ship, rows } = await setUpCommands();
  const work = async () => {
    await bus.dispatchToQueue(new Ship(1));
    await bus.dispatchToQueue({ handler: new Ship().handler }).catch(() => {});
  };
  await expect(db.transaction(work)).rejects.toEqual(coded('E_DISPATCH_INVALID'));
  expect(await rows()).toEqual([]);
});

test('dispatch queues a job, and dispatchSync runs it here', async () => {
  const { bus, step, ran, drain } = await setUp();
  await bus.dispatch(step('queued', { handler: 'only data' }));
  await bus.dispatchSync(step('here'));
  await drain();
  expect(ran).toEqual(['here', 'queued']);
});
