import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { runNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { createDispatcher } from '../src/index.js';

class Shipped {
  constructor(readonly id = 1) {}
}

const failure = new Error('the mailer is down');
const coded = (code) => expect.objectContaining({ code });

function setUp(options = {}) {
  const reports = [];
  const events = createDispatcher({ onError: (error, event) => reports.push([error, event]), ...options });
  return { events, reports, seen: [] };
}

const failingListeners = {
  'a function that throws': () => {
    throw failure;
  },
  'a function that rejects': () => Promise.reject(failure),
  'a class that rejects': class {
    handle() {
      return Promise.reject(failure);
    }
  },
  'a class that cannot be made': class {
    constructor() {
      throw failure;
    }
  },
};

describe('listening', () => {
  test('dispatch awaits the listeners one after another, in order', async () => {
    const { events, seen } = setUp();
    events.listen(Shipped, async ({ id }) => {
      await nextTurn();
      seen.push(`slow ${id}`);
    });
    events.listen(Shipped, ({ id }) => seen.push(`fast ${id}`));
    await events.dispatch(new Shipped(7));
    expect(seen).toEqual(['slow 7', 'fast 7']);
  });

  test('emit starts every listener before it returns', () => {
    const { events, seen } = setUp();
    events.listen(Shipped, () => new Promise(() => seen.push('first')));
    events.listen(Shipped, () => seen.push('second'));
    events.emit(new Shipped());
    expect(seen).toEqual(['first', 'second']);
  });

  test('classes with one eventName are one event, and classes with one name are not', async () => {
    const copy = (name) =>
      class Paid {
        static eventName = name;
      };
    const { events, seen } = setUp();
    events.listen(copy('order.paid'), () => seen.push('named'));
    events.listen(copy(undefined), () => seen.push('unnamed'));
    await events.dispatch(new (copy('order.paid'))());
    await events.dispatch(new (copy(undefined))());
    expect(seen).toEqual(['named']);
    expect([events.hasListeners('order.paid'), events.hasListeners('Paid')]).toEqual([true, false]);
  });

  test('a subclass is an event of its own', async () => {
    class Paid {
      static eventName = 'order.paid';
    }
    class PaidLate extends Paid {}
    const { events, seen } = setUp();
    events.listen(Paid, () => seen.push('paid'));
    events.listen(PaidLate, () => seen.push('late'));
    await events.dispatch(new PaidLate());
    await events.dispatch(new Paid());
    expect(seen).toEqual(['late', 'paid']);
  });

  test('removing takes away one registration, however often it is called', () => {
    const { events, seen } = setUp();
    const listener = () => seen.push('called');
    const [first, second] = [events.listen(Shipped, listener), events.listen(Shipped, listener)];
    first();
    first();
    events.emit(new Shipped());
    expect([seen, events.hasListeners(Shipped)]).toEqual([['called'], true]);
    second();
    expect(events.hasListeners(Shipped)).toBe(false);
  });

  test('a dispatch keeps the listeners that it began with', async () => {
    const { events, seen } = setUp();
    const remove = events.listen(Shipped, () => {
      remove();
      events.listen(Shipped, () => seen.push('added'));
    });
    events.listen(Shipped, () => seen.push('second'));
    await events.dispatch(new Shipped());
    expect(seen).toEqual(['second']);
  });

  test('a class listener is resolved for each event', async () => {
    class Notify {
      constructor(readonly serial) {}
      handle(event) {
        seen.push([this.serial, event.id]);
      }
    }
    let made = 0;
    const { events, seen } = setUp({ resolve: async (type) => new type(++made) });
    events.listen(Shipped, Notify);
    await events.dispatch(new Shipped(7));
    await events.dispatch(new Shipped(8));
    expect(seen).toEqual([
      [1, 7],
      [2, 8],
    ]);
  });
});

describe.each(Object.entries(failingListeners))('%s', (_name, listener) => {
  test('rejects an awaited dispatch, stops it, and is not also reported', async () => {
    const { events, reports, seen } = setUp();
    events.listen(Shipped, listener);
    events.listen(Shipped, () => seen.push('later'));
    const dispatchAndWait = async () => {
      await events.dispatch(new Shipped());
    };
    await expect(dispatchAndWait()).rejects.toBe(failure);
    await nextTurn();
    await nextTurn();
    expect([reports, seen]).toEqual([[], []]);
  });

  test('is reported by a dispatch that nobody awaits', async () => {
    const { events, reports } = setUp();
    events.listen(Shipped, listener);
    void events.dispatch(new Shipped(3));
    await waitUntil('it is reported', () => reports.length > 0);
    expect(reports).toEqual([[failure, new Shipped(3)]]);
  });

  test('is reported by emit, and the other listeners run', async () => {
    const { events, reports, seen } = setUp();
    events.listen(Shipped, listener);
    events.listen(Shipped, () => seen.push('later'));
    events.emit(new Shipped(3));
    await nextTurn();
    expect([reports, seen]).toEqual([[[failure, new Shipped(3)]], ['later']]);
  });
});

test.each([['emit'], ['dispatch'], ['emit', 'with a failing onError']])(
  'the process lives and warns after a failure that nobody awaits: %s',
  async (...args) => {
    const script = fileURLToPath(new URL('fixtures/failing-listeners.js', import.meta.url));
    const result = await runNode([script, ...args.filter((arg) => typeof arg === 'string')]);
    expect(result).toMatchObject({ code: 0, stdout: 'alive' });
    expect(result.stderr).toMatch(/E_LISTENER_FAILED.*A listener of Shipped failed[^]*the mailer is down/);
  },
);

describe('dispatchAfterCommit', () => {
  function openTransaction() {
    const callbacks = [];
    const transaction = { isOpen: true, afterCommit: (callback) => callbacks.push(callback) };
    const commit = () => {
      transaction.isOpen = false;
      return Promise.all(callbacks.map((callback) => callback()));
    };
    return { transaction, commit };
  }

  test('is an ordinary dispatch when no transaction is open', async () => {
    const { events } = setUp();
    events.listen(Shipped, failingListeners['a function that rejects']);
    await expect(events.dispatchAfterCommit(new Shipped())).rejects.toBe(failure);
  });

  test('waits for the commit, and runs in the context of the dispatch', async () => {
    const { events, seen } = setUp();
    const { transaction, commit } = openTransaction();
    events.listen(Shipped, () => seen.push(currentContext().bindingContext));
    await withContext({ transaction, bindingContext: 'acme' }, () =>
      events.dispatchAfterCommit(new Shipped()),
    );
    expect(seen).toEqual([]);
    await commit();
    expect(seen).toEqual(['acme']);
  });

  test("reports a listener's failure instead of failing the commit", async () => {
    const { events, reports } = setUp();
    const { transaction, commit } = openTransaction();
    events.listen(Shipped, failingListeners['a function that throws']);
    await withContext({ transaction }, () => events.dispatchAfterCommit(new Shipped()));
    await commit();
    expect(reports).toEqual([[failure, new Shipped()]]);
  });
});

describe('misuse', () => {
  test.each([[Shipped], [''], ['order.*'], [{ id: 1 }], [null], [Object.create(null)]])(
    'only a name or an instance of a class is an event (%#)',
    (event) => {
      expect(() => createDispatcher().emit(event)).toThrow(coded('E_EVENT_INVALID'));
      expect(() => createDispatcher().dispatch(event)).toThrow(coded('E_EVENT_INVALID'));
    },
  );

  test('listen refuses what is not an event class or a listener', () => {
    expect(() => createDispatcher().listen(undefined, () => {})).toThrow(coded('E_EVENT_INVALID'));
    expect(() => createDispatcher().listen(Shipped, undefined)).toThrow(coded('E_LISTENER_INVALID'));
  });

  test.each([
    [class Silent {}, 'E_LISTENER_INVALID'],
    [Object.assign(class Needy {}, { inject: [Shipped] }), 'E_RESOLVER_MISSING'],
  ])('a class that cannot listen gives a coded error (%#)', async (listener, code) => {
    const events = createDispatcher();
    events.listen(Shipped, listener);
    await expect(events.dispatch(new Shipped())).rejects.toEqual(coded(code));
  });

  test('an unknown option is refused', () => {
    expect(() => createDispatcher({ onerror() {} })).toThrow(coded('E_OPTION_UNKNOWN'));
  });
});
