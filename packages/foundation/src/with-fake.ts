import { TenonError, type Application, type Key } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { Fakes } from '@tenonjs/testing';
import { currentApplication } from './default-application.js';

/** A test application binds it, so that nothing here loads the testing package. */
const FakeFactories = frameworkToken<Fakes>('Fakes');

export interface FakeScene {
  readonly app: Application;
  readonly fakes: Fakes;
  /** Replaces a binding for as long as the fake lasts, and gives the value back. */
  readonly swap: <T, Value extends T>(key: Key<T>, value: Value) => Value;
}

export type Faking<Args extends unknown[], Fake> = Pick<Fake, Extract<keyof Fake, `assert${string}`>> & {
  /** Replaces the service for the rest of the test. */
  fake(...args: Args): Fake;
  /** Replaces the service while `work` runs. */
  fakeFor<R>(work: (fake: Fake) => R, ...args: Args): Promise<[result: Awaited<R>, fake: Fake]>;
} & ([Excepted<Args[0]>] extends [never] ? unknown : { fakeExcept(except: Excepted<Args[0]>): Fake });

type Excepted<Selected> = Selected extends object
  ? 'except' extends keyof Selected
    ? string extends keyof Selected
      ? never
      : NonNullable<Selected['except']>
    : never
  : never;

/** Adds `fake()` and `fakeFor()` to a facade, and the assertions of the fake that `install` gives. */
export function withFake<Facade extends object, Args extends unknown[], Fake extends object>(
  facade: Facade,
  install: (scene: FakeScene, ...args: Args) => Fake,
): Facade & Faking<Args, Fake> {
  /** Where the last fake was bound. One that is bound nowhere, such as a second disk's, is not the facade's. */
  const active = new WeakMap<Application, Key | undefined>();

  function begin(args: unknown[]): { fake: Fake; end: () => void } {
    const app = currentApplication();
    if (!app.has(FakeFactories)) throw fakesMissing();
    const earlier = active.get(app);
    const undo: (() => unknown)[] = [() => active.set(app, earlier)];
    const keys = new Map<unknown, Key>();
    const swap: FakeScene['swap'] = (key, value) => {
      undo.unshift(app.swap(key, value));
      keys.set(value, key);
      return value;
    };
    const fake = install({ app, fakes: app.make(FakeFactories), swap }, ...(args as Args));
    active.set(app, keys.get(fake) ?? earlier);
    return { fake, end: () => undo.forEach((step) => step()) };
  }

  const methods: Record<string, unknown> = {
    fake: (...args: Args) => begin(args).fake,
    fakeExcept: (except: unknown) => begin([{ except }]).fake,
    async fakeFor(work: (fake: Fake) => unknown, ...args: Args) {
      const { fake, end } = begin(args);
      try {
        return [await work(fake), fake];
      } finally {
        end();
      }
    },
  };

  function assertion(name: string, ...args: unknown[]): unknown {
    const app = currentApplication();
    const key = active.get(app);
    const fake = name in facade ? facade : key && (app.make(key) as object);
    if (fake && name in fake) return Reflect.apply(Reflect.get(fake, name) as Function, fake, args);
    throw new TenonError('E_NOT_FAKED', `The facade has no fake with ${name}(): call fake() first.`, {
      hint: 'Call fake() on the facade, before the code under test.',
    });
  }

  return new Proxy(facade as Facade & Faking<Args, Fake>, {
    get(target, member) {
      if (typeof member === 'symbol') return Reflect.get(target, member);
      if (Object.hasOwn(methods, member)) return methods[member];
      return member.startsWith('assert') ? assertion.bind(undefined, member) : Reflect.get(target, member);
    },
  });
}

function fakesMissing(): TenonError {
  return new TenonError('E_FAKES_MISSING', 'A facade can be faked only in a test application.', {
    hint: 'Make the application with appTests() or createTestApp() of @tenonjs/testing.',
  });
}
