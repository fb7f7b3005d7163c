import { holds, type Condition } from './condition.js';
import { currentDispatcher } from './default-dispatcher.js';

type Constructor<Args extends unknown[]> = new (...args: Args) => object;

/** An optional base class. Its statics take the constructor's arguments. */
export abstract class Event {
  static dispatch<Args extends unknown[]>(this: Constructor<Args>, ...args: NoInfer<Args>): Promise<boolean> {
    return currentDispatcher(this.name).dispatch(new this(...args));
  }

  /** The event is not constructed unless it is dispatched. */
  static dispatchIf<Args extends unknown[]>(
    this: Constructor<Args>,
    condition: Condition,
    ...args: NoInfer<Args>
  ): Promise<boolean | undefined> {
    return holds(condition)
      ? currentDispatcher(this.name).dispatch(new this(...args))
      : Promise.resolve(undefined);
  }

  static dispatchUnless<Args extends unknown[]>(
    this: Constructor<Args>,
    condition: Condition,
    ...args: NoInfer<Args>
  ): Promise<boolean | undefined> {
    return holds(condition)
      ? Promise.resolve(undefined)
      : currentDispatcher(this.name).dispatch(new this(...args));
  }

  static until<Args extends unknown[]>(this: Constructor<Args>, ...args: NoInfer<Args>): Promise<unknown> {
    return currentDispatcher(this.name).until(new this(...args));
  }
}
