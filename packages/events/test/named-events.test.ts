import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { withContext } from '@tenonjs/contracts/context';
import fc from 'fast-check';
import { createDispatcher } from '../src/index.js';

class Shipped {}

class Saved {
  static eventName = 'model.saved';
  eventAlias = 'User.saved';
}

function setUp(...names) {
  const reports = [];
  const events = createDispatcher({ onError: (error, event) => reports.push([error.message, event]) });
  const seen = [];
  for (const name of names) events.listen(name, () => void seen.push(name));
  return { events, seen, reports };
}

describe('names and patterns', () => {
  test.each(['dispatch', 'emit', 'until', 'dispatchAfterCommit'])(
    '%s passes the payload and the name',
    async (method) => {
      const { events, seen } = setUp();
      events.listen('order.paid', (...given) => void seen.push(given));
      events.listen(
        'order.*',
        class {
          handle(...given) {
            seen.push(given);
          }
        },
      );
      await events[method]('order.paid', 0);
      expect(seen).toEqual([
        [0, 'order.paid'],
        [0, 'order.paid'],
      ]);
    },
  );

  test('listeners of names and patterns run in the order in which they were added', async () => {
    const { events, seen } = setUp('*.paid', 'order.paid', 'order.*', 'orders.*', 'order', '*');
    await events.dispatch('order.paid');
    expect(seen).toEqual(['*.paid', 'order.paid', 'order.*', '*']);
  });

  test('a pattern matches as the same regular expression does', () => {
    const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 6 });
    const agrees = fc.property(text('ab.*'), text('ab.'), (pattern, name) => {
      const expression = new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`);
      return setUp(pattern).events.hasListeners(name) === expression.test(name);
    });
    fc.assert(agrees, { seed: 1, numRuns: 3000 });
  });

  test('a class is heard by its eventName and its alias, once by each listener', async () => {
    const { events, seen } = setUp('User.*', Saved, '*.saved', 'model.*', 'Role.*', 'Shipped', '*');
    await events.dispatch(new Saved());
    expect(seen.splice(0)).toEqual(['User.*', Saved, '*.saved', 'model.*', '*']);
    await events.dispatch(new Shipped());
    expect(seen).toEqual(['*']);
  });

  test('hasListeners follows patterns as they come and go', () => {
    const { events } = setUp('other.*');
    const answers = [events.hasListeners(Saved)];
    const remove = events.listen('model.*', () => {});
    answers.push(events.hasListeners(Saved));
    remove();
    expect([...answers, events.hasListeners(Saved), events.hasListeners('other.thing')]).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  test('a named event waits for the commit, and its failure is reported by name', async () => {
    const { events, seen, reports } = setUp('order.paid');
    events.listen('order.*', () => Promise.reject(new Error('down')));
    const callbacks = [];
    const transaction = { isOpen: true, afterCommit: (callback) => callbacks.push(callback) };
    await withContext({ transaction }, () => events.dispatchAfterCommit('order.paid'));
    expect(seen).toEqual([]);
    await callbacks[0]();
    await nextTurn();
    expect([seen, reports]).toEqual([['order.paid'], [['down', 'order.paid']]]);
  });
});

describe('halting', () => {
  function answering(...answers) {
    const { events, seen } = setUp();
    for (const answer of answers) events.listen(Shipped, async () => (seen.push(answer), answer));
    return { events, seen };
  }

  test('dispatch stops at false, and at nothing else', async () => {
    const { events, seen } = answering(0, 'yes', false, 'late');
    expect([await events.dispatch(new Shipped()), seen]).toEqual([false, [0, 'yes', false]]);
    expect([
      await answering(0, null).events.dispatch(new Shipped()),
      await events.dispatch('unheard'),
    ]).toEqual([true, true]);
  });

  test('until gives the first answer', async () => {
    const { events, seen } = answering(undefined, null, 0, 'late');
    expect([await events.until(new Shipped()), seen]).toEqual([0, [undefined, null, 0]]);
    expect(await answering(null).events.until(new Shipped())).toBeUndefined();
  });
});
