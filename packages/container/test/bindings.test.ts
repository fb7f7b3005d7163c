import { describe, expect, test } from '@jest/globals';
import { Container, createContainer, inject, optional, tagged, token } from '../src/index.js';

const Mailer = token('mailer');
const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

class SmtpMailer {
  host = 'smtp';
}

class Signup {
  static inject = [Mailer];
  constructor(readonly mailer) {}
}

describe('lifetimes', () => {
  test('bind makes a new value each time, and singleton one, on first use', () => {
    const container = createContainer();
    let made = 0;
    container.bind(Mailer, SmtpMailer);
    container.singleton(Signup, () => ({ number: ++made }));
    expect(made).toBe(0);
    expect(container.make(Mailer)).not.toBe(container.make(Mailer));
    expect(container.make(Signup)).toBe(container.make(Signup));
    expect(made).toBe(1);
  });

  test.each([undefined, null, false, 0, ''])('a singleton of %p is built once', (value) => {
    const container = createContainer();
    let made = 0;
    container.singleton(Mailer, () => (made++, value));
    expect([container.make(Mailer), container.make(Mailer), made]).toEqual([value, value, 1]);
  });

  test('an unbound class is built from its inject list, at any depth', () => {
    class Controller {
      static inject = inject(Signup, Container);
      constructor(
        readonly signup,
        readonly container,
      ) {}
    }
    const container = createContainer();
    container.singleton(Mailer, SmtpMailer);
    const controller = container.make(Controller);
    expect(controller.signup.mailer).toBe(container.make(Mailer));
    expect(controller.container).toBe(container);
  });

  test('the last binding wins, also for graphs that were made before', () => {
    const container = createContainer();
    container.singleton(Mailer, SmtpMailer);
    container.make(Signup);
    container.instance(Mailer, 'fake');
    expect(container.make(Signup).mailer).toBe('fake');
  });

  test('binding something else keeps the singletons that exist', () => {
    const container = createContainer();
    container.singleton(SmtpMailer);
    const before = container.make(SmtpMailer);
    container.instance(Mailer, 'other');
    expect(container.make(SmtpMailer)).toBe(before);
  });

  test('tokens with one name are distinct, and has() knows only what is bound', () => {
    const container = createContainer();
    container.instance(Mailer, 1);
    expect([Mailer, token('mailer'), SmtpMailer].map((key) => container.has(key))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('an alias gives its target, with the lifetime of the target', () => {
    const container = createContainer();
    container.alias(Mailer, SmtpMailer);
    container.singleton(SmtpMailer);
    expect(container.make(Mailer)).toBe(container.make(SmtpMailer));
  });

  test('a thenable service and a bound promise are values, not work to wait for', async () => {
    // oxlint-disable-next-line unicorn/no-thenable -- the case under test
    const thenable = { then: () => expect('then').toBe('never called') };
    const promise = Promise.resolve(1);
    const container = createContainer();
    container.singleton(Mailer, () => thenable);
    expect(container.make(Signup).mailer).toBe(thenable);
    expect((await container.makeAsync(Signup)).mailer).toBe(thenable);
    container.instance(Mailer, promise);
    expect(container.make(Signup).mailer).toBe(promise);
  });
});

describe('tags and optional dependencies', () => {
  const Reports = token('reports');

  test('a tag gives its services in order, each once and with its own lifetime', () => {
    const container = createContainer();
    container.singleton(Mailer, SmtpMailer);
    container.tag([Signup, Mailer], Reports);
    container.tag([Mailer, SmtpMailer], Reports);
    const [signup, mailer, smtp, ...rest] = container.tagged(Reports);
    expect([signup.constructor, smtp.constructor, rest]).toEqual([Signup, SmtpMailer, []]);
    expect(mailer).toBe(container.make(Mailer));
  });

  test('both can be injected', () => {
    class Dashboard {
      static inject = [tagged(Reports), optional(Mailer)];
      constructor(...args) {
        this.args = args;
      }
    }
    const container = createContainer();
    expect(container.make(Dashboard).args).toEqual([[], undefined]);
    container.instance(Mailer, 'mailer');
    container.tag([Mailer], Reports);
    expect(container.make(Dashboard).args).toEqual([['mailer'], 'mailer']);
  });
});

describe('decorate', () => {
  test('wraps in order, before or after the binding, and survives rebinding', () => {
    const container = createContainer();
    container.decorate(Mailer, (inner) => `logged(${inner})`);
    container.bind(Mailer, () => 'smtp');
    container.decorate(Mailer, (inner, resolver) => `${resolver.make(SmtpMailer).host}-retry(${inner})`);
    expect(container.make(Mailer)).toBe('smtp-retry(logged(smtp))');
    container.instance(Mailer, 'fake');
    expect(container.make(Mailer)).toBe('smtp-retry(logged(fake))');
  });

  test.each([
    ['singleton', (container) => container.singleton(Mailer, SmtpMailer)],
    ['instance', (container) => container.instance(Mailer, new SmtpMailer())],
    ['alias', (container) => (container.singleton(SmtpMailer), container.alias(Mailer, SmtpMailer))],
  ])('a decorated %s stays single, and wraps the value that exists', (_kind, bind) => {
    const container = createContainer();
    bind(container);
    const original = container.make(Mailer);
    container.decorate(Mailer, (inner) => ({ inner }));
    expect(container.make(Mailer)).toBe(container.make(Mailer));
    expect(container.make(Mailer).inner).toBe(original);
  });
});

describe('defer', () => {
  test('registers once, when a key is first needed', () => {
    const container = createContainer();
    let loads = 0;
    container.defer([Mailer, SmtpMailer], () => {
      loads++;
      container.singleton(SmtpMailer);
      container.alias(Mailer, SmtpMailer);
    });
    expect([container.has(Mailer), container.validate([Signup]), loads]).toEqual([true, [], 0]);
    expect(container.make(Signup).mailer).toBe(container.make(SmtpMailer));
    expect(loads).toBe(1);
  });

  test('keeps a binding that replaced one of its keys meanwhile', () => {
    const container = createContainer();
    container.defer([Mailer, Signup], () => {
      container.singleton(Mailer, SmtpMailer);
      container.bind(Signup);
    });
    container.instance(Mailer, 'fake');
    expect(container.make(Signup).mailer).toBe('fake');
  });

  test('tries again after a failure', () => {
    const container = createContainer();
    let loads = 0;
    container.defer([Mailer], () => {
      if (++loads === 1) throw new Error('not ready');
      container.instance(Mailer, 'loaded');
    });
    expect(() => container.make(Mailer)).toThrow('not ready');
    expect(container.make(Mailer)).toBe('loaded');
  });
});

describe('call', () => {
  class Notifier {
    static injectMethods = { send: [Mailer] };
    send(...args) {
      return [this.constructor.name, ...args];
    }
    plain(...args) {
      return args;
    }
  }

  test('passes the parameters, then the injected list, to an instance or a class', () => {
    const container = createContainer();
    container.instance(Mailer, 'mailer');
    expect(container.call(new Notifier(), 'send', { parameters: ['hi'] })).toEqual([
      'Notifier',
      'hi',
      'mailer',
    ]);
    expect(container.call(Notifier, 'send')).toEqual(['Notifier', 'mailer']);
    expect(container.call(Notifier, 'plain', { parameters: [1] })).toEqual([1]);
  });

  test("a subclass with lists of its own keeps its parent's", () => {
    class Loud extends Notifier {
      static injectMethods = { shout: [] };
    }
    const container = createContainer();
    container.instance(Mailer, 'mailer');
    expect(container.call(Loud, 'send')).toEqual(['Loud', 'mailer']);
  });

  test('callAsync waits for async factories', async () => {
    const container = createContainer();
    container.bind(Mailer, async () => 'late');
    container.bind(Notifier, async () => new Notifier());
    await expect(container.callAsync(Notifier, 'send')).resolves.toEqual(['Notifier', 'late']);
  });

  test('a caller makes the class for each call, with the bindings of that moment', () => {
    const container = createContainer();
    let made = 0;
    container.bind(Notifier, () => (made++, new Notifier()));
    const send = container.caller(Notifier, 'send');
    expect(() => send('hi')).toThrow('Cannot make Notifier.send() -> mailer');
    container.instance(Mailer, 'mailer');
    expect(send('hi')).toEqual(['Notifier', 'hi', 'mailer']);
    expect(made).toBe(2);
    expect(() => container.caller(Notifier, 'nope')()).toThrow(coded('E_METHOD_MISSING'));
  });

  test.each([
    ['the class', async () => new Notifier(), () => 'mailer'],
    ['an argument', () => new Notifier(), async () => 'mailer'],
  ])('a caller waits for an async factory of %s', async (_, makeNotifier, makeMailer) => {
    const container = createContainer();
    container.bind(Notifier, makeNotifier);
    container.bind(Mailer, makeMailer);
    await expect(container.caller(Notifier, 'send')('hi')).resolves.toEqual(['Notifier', 'hi', 'mailer']);
  });

  test('a caller uses the scope and the context of each call', async () => {
    const container = createContainer();
    let scopes = 0;
    container.scoped(Mailer, () => ++scopes);
    container
      .when('acme')
      .needs(Mailer)
      .give(() => 'of acme');
    const send = container.caller(Notifier, 'send');
    const twice = () => container.runInScope(() => [send()[1], send()[1]]);
    expect([await twice(), await twice()]).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(container.withContext('acme', send)).toEqual(['Notifier', 'of acme']);
  });

  test('names the method in its errors', () => {
    const container = createContainer();
    expect(() => container.call(Notifier, 'nope')).toThrow(coded('E_METHOD_MISSING'));
    expect(() => container.call(Notifier, 'send')).toThrow('Cannot make Notifier.send() -> mailer');
  });
});

describe('faults', () => {
  test('a missing binding gives its path, through factories too, before anything declared is built', () => {
    let built = false;
    class Audit {
      constructor() {
        built = true;
      }
    }
    class Controller {
      static inject = [Audit, Signup];
    }
    const Entry = token('entry');
    const container = createContainer();
    container.bind(Entry, (resolver) => resolver.make(Controller));
    const message = 'Cannot make entry -> Controller -> Signup -> mailer: nothing is bound to mailer.';
    expect(() => container.make(Entry)).toThrow(coded('E_BINDING_MISSING', { message }));
    expect(built).toBe(false);
  });

  test('an unbound class with parameters and no list is refused', () => {
    class Client {
      constructor(readonly key) {}
    }
    expect(() => createContainer().make(Client)).toThrow(coded('E_INJECT_MISSING'));
  });

  test('an undefined entry points at circular imports', () => {
    class Broken {
      static inject = [undefined];
    }
    const hint = expect.stringContaining('import each other');
    expect(() => createContainer().make(Broken)).toThrow(coded('E_KEY_INVALID', { hint }));
    expect(() => createContainer().bind(undefined, SmtpMailer)).toThrow(coded('E_KEY_INVALID'));
  });

  test('a value in place of a factory is refused when it is bound', () => {
    expect(() => createContainer().singleton(Mailer, new SmtpMailer())).toThrow(coded('E_BINDING_INVALID'));
  });

  describe.each(['bind', 'singleton', 'scoped'])('a cycle of %s bindings', (lifetime) => {
    const [A, B] = [token('a'), token('b')];

    test.each(['its resolver', 'the container'])('is found when a factory asks %s', async (through) => {
      const container = createContainer();
      const ask = (key) => (resolver) => (through === 'its resolver' ? resolver : container).make(key);
      container[lifetime](A, ask(B));
      container[lifetime](B, ask(A));
      await expect(container.runInScope(() => container.make(A))).rejects.toEqual(coded('E_BINDING_CYCLE'));
    });

    test('is found among classes, with its path', async () => {
      const container = createContainer();
      container[lifetime](Mailer, Signup);
      const path = ['Signup', 'mailer', 'mailer'];
      await expect(container.runInScope(() => container.make(Signup))).rejects.toEqual(
        coded('E_BINDING_CYCLE', { path }),
      );
    });
  });

  test('a resolver that is kept for later is no cycle', () => {
    const container = createContainer();
    container.singleton(Mailer, (resolver) => ({ self: () => resolver.make(Mailer) }));
    expect(container.make(Mailer).self()).toBe(container.make(Mailer));
  });
});

test('undoing a swap brings back the binding, with its lifetime, or its absence', () => {
  const container = createContainer();
  container.swap(Mailer, 'fake')();
  expect(container.has(Mailer)).toBe(false);
  container.bind(Mailer, SmtpMailer);
  const restore = container.swap(Mailer, 'fake');
  expect(container.make(Signup).mailer).toBe('fake');
  restore();
  expect(container.make(Mailer)).toBeInstanceOf(SmtpMailer);
  expect(container.make(Mailer)).not.toBe(container.make(Mailer));
});

test('an option that would be ignored is refused', () => {
  const container = createContainer();
  for (const attempt of [
    () => container.singleton(Mailer, SmtpMailer, { dispos: false }),
    () => container.bind(Mailer, SmtpMailer, { dispose: false }),
    () => container.make(SmtpMailer, { tenant: 'acme' }),
    () => container.call([], 'push', { args: [1] }),
  ]) {
    expect(attempt).toThrow(coded('E_OPTION_UNKNOWN'));
  }
});
