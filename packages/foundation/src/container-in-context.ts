import type { Container } from '@tenonjs/contracts';

type Method = (...args: unknown[]) => unknown;

/**
 * The container's side of an application. What constructs or calls something goes through `run`, so a
 * facade used in a factory finds this application even when the caller is in another one.
 */
export abstract class ContainerInContext implements Container {
  readonly bind: Container['bind'];
  readonly singleton: Container['singleton'];
  readonly scoped: Container['scoped'];
  readonly instance: Container['instance'];
  readonly swap: Container['swap'];
  readonly alias: Container['alias'];
  readonly decorate: Container['decorate'];
  readonly defer: Container['defer'];
  readonly tag: Container['tag'];
  readonly when: Container['when'];
  readonly has: Container['has'];
  readonly validate: Container['validate'];
  readonly createScope: Container['createScope'];
  readonly createChild: Container['createChild'];
  readonly make: Container['make'];
  readonly makeAsync: Container['makeAsync'];
  readonly tagged: Container['tagged'];
  readonly call: Container['call'];
  readonly callAsync: Container['callAsync'];
  readonly caller: Container['caller'];
  readonly withContext: Container['withContext'];
  readonly runInScope: Container['runInScope'];

  constructor(container: Container) {
    const direct = <Name extends keyof Container>(name: Name): Container[Name] =>
      (container[name] as Method).bind(container) as Container[Name];
    const inContext = <Name extends keyof Container>(name: Name): Container[Name] => {
      const method = direct(name) as Method;
      return ((...args: unknown[]) => this.run(() => method(...args))) as Container[Name];
    };
    this.bind = direct('bind');
    this.singleton = direct('singleton');
    this.scoped = direct('scoped');
    this.instance = direct('instance');
    this.swap = direct('swap');
    this.alias = direct('alias');
    this.decorate = direct('decorate');
    this.defer = direct('defer');
    this.tag = direct('tag');
    this.when = direct('when');
    this.has = direct('has');
    this.validate = direct('validate');
    this.createScope = direct('createScope');
    this.createChild = direct('createChild');
    this.make = inContext('make');
    this.makeAsync = inContext('makeAsync');
    this.tagged = inContext('tagged');
    this.call = inContext('call');
    this.callAsync = inContext('callAsync');
    this.caller = ((...planned: unknown[]): Method => {
      const call = (container.caller as Method)(...planned) as Method;
      return (...parameters) => this.run(() => call(...parameters));
    }) as Container['caller'];
    this.withContext = inContext('withContext');
    this.runInScope = inContext('runInScope');
  }

  abstract run<R>(work: () => R): R;

  abstract close(): Promise<void>;

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
