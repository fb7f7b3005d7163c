import type { EventClass, EventDispatcher, EventMap } from '@tenonjs/contracts';
import { fail, listing, show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { overlay, realOf } from './overlay.js';
import { fitsPattern, labelOf, notFaked, Selection, type Selected } from './selection.js';

/** A class, a name or a pattern. */
type Selector = EventClass | string;

// oxlint-disable-next-line typescript/no-explicit-any -- the payload of an undeclared name is whatever the test says
type Heard<S> = S extends EventClass<infer E> ? E : S extends keyof EventMap ? EventMap[S] : any;

export interface EventAssertions {
  /** The instances, or the payloads of a named event, oldest first. */
  dispatched<S extends Selector>(event: S, filter?: Filter<Heard<S>>): Heard<S>[];
  hasDispatched(event?: Selector): boolean;
  assertDispatched<S extends Selector>(event: S, filter?: Filter<Heard<S>>): void;
  assertDispatchedTimes<S extends Selector>(event: S, times: number, filter?: Filter<Heard<S>>): void;
  assertNotDispatched<S extends Selector>(event: S, filter?: Filter<Heard<S>>): void;
  assertNothingDispatched(): void;
  /** Takes a function or a class. */
  assertListening(event: Selector, listener: Function): void;
}

export type EventFake = EventDispatcher & EventAssertions;

/** What an event is heard by. */
interface Identity {
  readonly type: unknown;
  readonly names: readonly string[];
}

interface Raised extends Identity {
  readonly value: unknown;
}

/** A dispatcher that records events, and keeps them from their listeners. Others go on to `dispatcher`. */
export function fakeEvents(dispatcher: EventDispatcher, selected?: Selected<Selector>): EventFake {
  const real = realOf(dispatcher);
  const selection = new Selection(selected);
  const journal = new Journal<Raised>('dispatched', ({ type, names, value }) =>
    type ? show(value) : `${names[0]} ${show(value)}`,
  );
  let pushed: Raised[] = [];
  const letThrough = new Map<unknown, Identity>();

  const isFaked = (event: Identity): boolean =>
    selection.includes((selector) => fits(event, selector), !event.names.some(isReport));

  // A package that reports may have been given the real dispatcher before the fake was made.
  const reports = selection.only?.filter((selector) => identityOf(selector).names.some(isReport)) ?? [];
  if (reports.length > 0) {
    real.listen(reports, (event) => {
      const raised = raisedOf(event as object);
      if (isFaked(raised)) journal.entries.push(raised);
    });
  }

  function intercept(
    method: keyof EventDispatcher,
    answer: () => unknown,
    keep = (raised: Raised): void => void journal.entries.push(raised),
  ) {
    return (event: object | string, payload?: unknown): unknown => {
      const raised = raisedOf(event, payload);
      if (!isFaked(raised)) {
        const { type, names } = raised;
        if (!names.some(isReport)) letThrough.set(names.at(-1) ?? type, { type, names });
        return Reflect.apply(real[method], real, [event, payload]);
      }
      keep(raised);
      return answer();
    };
  }

  function dispatched(event: Selector, filter?: Filter<unknown>): unknown[] {
    const identity = identityOf(event);
    const found = journal.entries.filter((raised) => fits(raised, event));
    if (found.length === 0 && !isFaked(identity)) throw notFaked(event);
    // A pattern may cover an event that was left out.
    const unseen = [...letThrough.values()].find((other) => fits(other, event));
    if (found.length === 0 && unseen) throw notFaked(unseen.names[0] ?? event);
    return found.map(({ value }) => value).filter((value) => passes(filter, value));
  }

  const assertTimes = (event: Selector, times: number | undefined, filter?: Filter<unknown>): void =>
    journal.assert(describeFiltered(labelOf(event), filter), dispatched(event, filter), times);

  const dispatch = intercept('dispatch', async () => true);
  const dispatchWhen =
    (wanted: boolean) =>
    async (
      condition: boolean | (() => boolean),
      event: object | string,
      payload?: unknown,
    ): Promise<unknown> =>
      Boolean(typeof condition === 'function' ? condition() : condition) === wanted
        ? dispatch(event, payload)
        : undefined;

  return overlay(real, {
    dispatch,
    dispatchIf: dispatchWhen(true),
    dispatchUnless: dispatchWhen(false),
    emit: intercept('emit', () => {}),
    until: intercept('until', async () => {}),
    dispatchAfterCommit: intercept(
      'dispatchAfterCommit',
      async () => {},
      (raised) => journal.addUnlessRolledBack(raised),
    ),
    push: intercept(
      'push',
      () => {},
      (raised) => void pushed.push(raised),
    ),
    flush(event: Selector) {
      journal.entries.push(...pushed.filter((raised) => fits(raised, event)));
      pushed = pushed.filter((raised) => !fits(raised, event));
      return real.flush(event);
    },
    forgetPushed() {
      pushed = [];
      real.forgetPushed();
    },
    // Some events are built only for a listener.
    hasListeners: (event: Selector) => isFaked(identityOf(event)) || real.hasListeners(event),

    dispatched,
    hasDispatched: (event?: Selector) =>
      (event === undefined ? journal.entries : dispatched(event)).length > 0,
    assertDispatched: (event: Selector, filter?: Filter<unknown>) => assertTimes(event, undefined, filter),
    assertDispatchedTimes: assertTimes,
    assertNotDispatched: (event: Selector, filter?: Filter<unknown>) => assertTimes(event, 0, filter),
    assertNothingDispatched: () => journal.assertEmpty(),
    assertListening(event: Selector, listener: Function) {
      const listeners = real.getListeners(event).map((given) => [given].flat()[0]);
      if (listeners.includes(listener)) return;
      const found = listing('These do:', listeners.map(show), 'Nothing does.');
      fail(`${listener.name || 'The function'} should listen to ${labelOf(event)}. ${found}`);
    },
  }) as unknown as EventFake;
}

/** Logs, metrics and the test application itself depend on these, so they are faked only by name. */
function isReport(name: string): boolean {
  return name.startsWith('tenon.') && !name.startsWith('tenon.model.');
}

function identityOf(selector: Selector): Identity {
  labelOf(selector);
  if (typeof selector === 'string') return { type: undefined, names: [selector] };
  // A subclass is an event of its own.
  return { type: selector, names: Object.hasOwn(selector, 'eventName') ? [selector.eventName!] : [] };
}

function raisedOf(event: object | string, payload?: unknown): Raised {
  if (typeof event === 'string') return { ...identityOf(event), value: payload };
  const { type, names } = identityOf(
    (Object.getPrototypeOf(event) as { constructor: EventClass }).constructor,
  );
  const { eventAlias } = event as { eventAlias?: unknown };
  return { type, names: typeof eventAlias === 'string' ? [...names, eventAlias] : names, value: event };
}

function fits({ type, names }: Identity, selector: Selector): boolean {
  const [pattern] = identityOf(selector).names;
  return type === selector || (pattern !== undefined && names.some((name) => fitsPattern(name, pattern)));
}
