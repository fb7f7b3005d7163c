import { createContainer, inject, optional, tagged, token } from '../src/index.js';

interface Mailer {
  send(to: string): void;
}
const Mailer = token<Mailer>('mailer');
const Port = token<number>('port');
const Mailers = token<Mailer>('mailers');

class Smtp implements Mailer {
  static inject = [Port] as const;
  constructor(readonly port: number) {}
  send(): void {}
}

class Swapped {
  static inject = [Port, Mailer] as const;
  constructor(
    readonly mailer: Mailer,
    readonly port: number,
  ) {}
  send(): void {}
}

class TooFew {
  static inject = [] as const;
  constructor(readonly port: number) {}
}

class Undeclared {
  constructor(readonly key: string) {}
  send(): void {}
}

const container = createContainer();

container.make(Mailer) satisfies Mailer;
container.make(Smtp) satisfies Smtp;
container.make(Undeclared) satisfies Undeclared;
container.tagged(Mailers) satisfies Mailer[];
void (container.makeAsync(Port) satisfies Promise<number>);
// @ts-expect-error a token has its own type
container.make(Port) satisfies string;
// @ts-expect-error the list is in the wrong order
container.make(Swapped);
// @ts-expect-error the list is too short
container.make(TooFew);
// @ts-expect-error text has no type
container.make('mailer');

container.singleton(Mailer, Smtp);
container.singleton(Smtp);
container.singleton(Mailer, (resolver) => new Smtp(resolver.make(Port)), {
  dispose: (mailer) => mailer.send(''),
});
container.scoped(Port, async () => 25);
container.alias(Mailer, Smtp);
container.tag([Smtp, Mailer], Mailers);
container.decorate(Port, (port) => port + 1);
// @ts-expect-error the factory gives another type
container.bind(Port, () => '25');
// @ts-expect-error the class is not a Mailer
container.bind(Mailer, TooFew);
// @ts-expect-error the class's list does not fit
container.bind(Mailer, Swapped);
// @ts-expect-error the constructor needs a list
container.bind(Mailer, Undeclared);
// @ts-expect-error the constructor needs a list
container.singleton(Undeclared);
// @ts-expect-error the value has another type
container.instance(Port, '25');
// @ts-expect-error the target has another type
container.alias(Mailer, Port);
// @ts-expect-error a port is not a mailer
container.tag([Port], Mailers);
// @ts-expect-error a transient is never disposed
container.bind(Port, () => 1, { dispose: false });

container.when(Swapped).needs(Mailer).give(Smtp);
container.when(Smtp).needs(Port).give(587);
container
  .when(Smtp)
  .needs(Port)
  .give((resolver) => resolver.make(Port) + 1);
// @ts-expect-error the value has another type
container.when(Smtp).needs(Port).give('587');
// @ts-expect-error the class's list does not fit
container.when(Smtp).needs(Mailer).give(Swapped);

class Digest {
  static inject = [tagged(Mailers), optional(Port)] as const;
  constructor(
    readonly mailers: Mailer[],
    readonly port: number | undefined,
  ) {}
}
class Hopeful {
  static inject = [optional(Port)] as const;
  constructor(readonly port: number) {}
}
container.make(Digest);
// @ts-expect-error an optional dependency may be undefined
container.make(Hopeful);

class Base {
  static inject = inject(Port);
  constructor(readonly port: number) {}
}
class Derived extends Base {
  static override inject = inject(Mailer, Port);
  constructor(_mailer: Mailer, port: number) {
    super(port);
  }
}
class Forgetful extends Base {
  constructor(_mailer: Mailer, port: number) {
    super(port);
  }
}
class Unchecked {
  static inject = [Mailer, Port];
  constructor(_mailer: Mailer, _port: number) {}
}
container.make(Derived);
container.make(Unchecked);
// @ts-expect-error the inherited list does not fit
container.make(Forgetful);

class Notifier {
  static injectMethods = { notify: [Mailer], wrong: [Port] } as const;
  notify(to: string, _mailer: Mailer): string {
    return to;
  }
  wrong(_mailer: Mailer): void {}
}
container.call(Notifier, 'notify', { parameters: ['a'] }) satisfies string;
container.call(new Notifier(), 'notify', { parameters: ['a'] }) satisfies string;
// @ts-expect-error the parameter is missing
container.call(Notifier, 'notify');
// @ts-expect-error the parameter has another type
container.call(Notifier, 'notify', { parameters: [1] });
// @ts-expect-error the list does not fit the method
container.call(Notifier, 'wrong');
// @ts-expect-error there is no such method
container.call(new Notifier(), 'nope');

const notify = container.caller(Notifier, 'notify');
void (notify('a') satisfies string | Promise<string>);
// @ts-expect-error the parameter has another type
void notify(1);
// @ts-expect-error the parameter is missing
void notify();
// @ts-expect-error the list does not fit the method
void container.caller(Notifier, 'wrong')();
// @ts-expect-error there is no such method
container.caller(Notifier, 'nope');
