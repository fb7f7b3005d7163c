import { describe, expect, test } from '@jest/globals';
import { withContext } from '@tenonjs/contracts/context';
import { createDispatcher, Event } from '../src/index.js';

const coded = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

class Shipped extends Event {
  constructor(id) {
    super();
    this.id = id;
  }
}
class Refunded {}

function setUp(options = {}) {
  const heard = [];
  const note = (label) => () => void heard.push(label);
  return { events: createDispatcher(options), heard, note };
}

describe('listening', () => {
  test('a listener of several events runs once for each, and is removed from all', async () => {
    const { events, heard } = setUp();
    const remove = events.listen([Shipped, 'order.paid', 'order.*'], (_event, name) => heard.push(name));
    const raiseAll = () =>
      [new Shipped(1), 'order.paid', new Refunded()].forEach((event) => events.emit(event));
    raiseAll();
    remove();
    raiseAll();
    expect(heard).toEqual(['Shipped', 'order.paid']);
  });

  test('higher priority runs first, across names and patterns, and equals keep their order', async () => {
    const { events, heard, note } = setUp();
    class Urgent {
      static priority = 5;
      handle = note('class');
    }
    events.listen('a.b', note('last'), { priority: -1 });
    events.listen('a.*', note('plain 1'));
    events.listen('a.b', note('plain 2'));
    events.listen('a.b', Urgent);
    events.listen('*', note('first'), { priority: 10 });
    await events.dispatch('a.b');
    expect(heard).toEqual(['first', 'class', 'plain 1', 'plain 2', 'last']);
  });

  test('a method listener is called on a new instance, and listed by both names', async () => {
    const { events } = setUp();
    class Audit {
      count = 0;
      onShipped(event) {
        return [event.id, ++this.count];
      }
    }
    const plain = () => {};
    events.listen(Shipped, [Audit, 'onShipped']);
    events.listen('*', plain, { priority: 2 });
    await events.until(new Shipped(1));
    expect(await events.until(new Shipped(2))).toEqual([2, 1]);
    expect(events.getListeners(Shipped)).toEqual([plain, [Audit, 'onShipped']]);
    expect(events.listListeners()).toEqual([
      { event: '*', listener: 'plain', priority: 2, queued: false },
      { event: 'Shipped', listener: 'Audit.onShipped', priority: 0, queued: false },
    ]);
  });

  test('forget removes the listeners of exactly one class, name or pattern', () => {
    const { events, heard, note } = setUp();
    events.listen([Shipped, 'a.b'], note('both'));
    events.listen('a.*', note('pattern'));
    events.forget('a.b');
    events.emit('a.b');
    events.emit(new Shipped(1));
    events.forget('a.*');
    events.forget(Shipped);
    expect(heard).toEqual(['pattern', 'both']);
    expect([events.hasListeners('a.b'), events.hasListeners(Shipped)]).toEqual([false, false]);
  });

  const queued = (options) => Object.assign(class Mail {}, { queued: options });
  test.each([
    ['E_EVENT_INVALID', [[], () => {}]],
    ['E_EVENT_INVALID', [[Shipped, undefined], () => {}]],
    ['E_LISTENER_INVALID', [Shipped, [Refunded, Refunded]]],
    ['E_LISTENER_INVALID', [Shipped, () => {}, 10]],
    ['E_LISTENER_INVALID', [Shipped, () => {}, { priority: Number.NaN }]],
    ['E_OPTION_UNKNOWN', [Shipped, () => {}, { queue: 'mail' }]],
    ['E_OPTION_UNKNOWN', [Shipped, queued({ retries: 3 })]],
    ['E_LISTENER_INVALID', [Shipped, queued({ tries: 0 })]],
    ['E_LISTENER_INVALID', [Shipped, queued('mail')]],
    ['E_INVALID_DURATION', [Shipped, queued({ delay: 'soon' })]],
    ['E_QUEUE_MISSING', [Shipped, queued(true)]],
  ])('a mistake is refused with %s (%#)', (code, given) => {
    const { events } = setUp();
    expect(() => events.listen(...given)).toThrow(coded(code));
    expect(events.listListeners()).toEqual([]);
  });
});

describe('subscribers', () => {
  test('one that calls listen is removed as a whole, and nothing else is', () => {
    const { events, heard, note } = setUp();
    class Orders {
      subscribe(dispatcher) {
        dispatcher.listen(Shipped, note('shipped'));
        dispatcher.listen('order.*', note('order'));
      }
    }
    const remove = events.subscribe(Orders);
    events.listen(Shipped, note('other'));
    events.emit(new Shipped(1));
    remove();
    events.emit(new Shipped(1));
    events.emit('order.paid');
    expect(heard).toEqual(['shipped', 'other', 'other']);
  });

  test.each([[[['a', 'count']]], [new Map([['a', 'count']])], [{ a: 'count' }]])(
    'the methods that one returns are called on it (%#)',
    async (subscriptions) => {
      const { events } = setUp();
      const subscriber = {
        calls: 0,
        subscribe: () => subscriptions,
        count() {
          this.calls++;
        },
      };
      events.subscribe(subscriber);
      await events.dispatch('a');
      expect(subscriber.calls).toBe(1);
    },
  );

  test('one with getSubscribedEvents is made for each event, by an async resolve too', async () => {
    const { events } = setUp({ resolve: async (type) => new type('injected') });
    class Orders {
      static getSubscribedEvents = () => [[Shipped, 'onShipped']];
      constructor(given) {
        this.onShipped = () => given;
      }
    }
    events.subscribe(Orders);
    expect(await events.until(new Shipped(1))).toBe('injected');
  });

  test.each([
    [undefined, 'has no subscribe method'],
    [Refunded, '(Refunded) has no subscribe method'],
    [{ subscribe: async (events) => events.listen('a', () => {}) }, 'subscribes asynchronously'],
    [{ subscribe: () => ({ [Shipped]: 'subscribe' }) }, 'as pairs'],
    [{ subscribe: () => ({ a: 'subscribe', b: 'missing' }) }, 'has no method missing'],
  ])('a mistake is refused and leaves no listener (%#)', (subscriber, text) => {
    const { events } = setUp();
    expect(() => events.subscribe(subscriber)).toThrow(coded('E_SUBSCRIBER_INVALID', text));
    expect(events.listListeners()).toEqual([]);
  });
});

describe('conditions and statics', () => {
  test('dispatchIf and dispatchUnless tell a skipped event from a halted one', async () => {
    const { events } = setUp();
    events.listen('a', (payload) => payload);
    expect(await events.dispatchIf(true, 'a', false)).toBe(false);
    expect(await events.dispatchIf(() => false, 'a')).toBeUndefined();
    expect(await events.dispatchUnless(false, 'a')).toBe(true);
    expect(await events.dispatchUnless(true, 'a')).toBeUndefined();
    expect(() => events.dispatchIf(Promise.resolve(false), 'a')).toThrow(coded('E_CONDITION_INVALID'));
  });

  test('the statics use the ambient application, then the default, and otherwise refuse', async () => {
    expect(() => Shipped.dispatch(1)).toThrow(coded('E_DISPATCHER_MISSING', 'Shipped'));
    const [fallback, ambient] = [setUp(), setUp()];
    for (const { events, heard } of [fallback, ambient]) events.listen(Shipped, ({ id }) => heard.push(id));
    fallback.events.makeDefault();

    await withContext({ app: { has: () => true, make: () => ambient.events } }, () => Shipped.dispatch(2));
    await Shipped.dispatchIf(true, 3);
    await Shipped.dispatchIf(false, 4);
    await Shipped.dispatchUnless(true, 5);
    await Shipped.dispatchUnless(false, 6);
    expect(await Shipped.until(7)).toBe(3);
    expect([ambient.heard, fallback.heard]).toEqual([[2], [3, 6, 7]]);
  });
});

describe('push and flush', () => {
  test('pushed events wait for their own flush, and are dispatched once, in order', async () => {
    const { events, heard } = setUp();
    events.listen('*', (event) => heard.push(event.id ?? event));
    events.push('a', 1);
    events.push(new Shipped(2));
    events.push('a', 3);
    events.push('b', 4);
    await Promise.all([events.flush('a'), events.flush('a')]);
    await events.flush(Shipped);
    events.forgetPushed();
    await events.flush('b');
    expect(heard).toEqual([1, 3, 2]);
  });

  test('a failure leaves the later events for the next flush', async () => {
    const { events, heard } = setUp();
    events.listen('a', (payload) => (payload === 1 ? Promise.reject(new Error('no')) : heard.push(payload)));
    for (const payload of [1, 2]) events.push('a', payload);
    await expect(events.flush('a')).rejects.toThrow('no');
    await events.flush('a');
    expect(heard).toEqual([2]);
  });

  test("one request never flushes another's", async () => {
    const { events, heard } = setUp();
    events.listen('a', (payload) => heard.push(payload));
    const [acme, globex] = [{ scope: {} }, { scope: {} }];
    withContext(acme, () => events.push('a', 'acme'));
    withContext(globex, () => events.push('a', 'globex'));
    await withContext(globex, () => events.flush('a'));
    expect(heard).toEqual(['globex']);
  });
});
