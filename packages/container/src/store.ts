import { closeAll } from '@tenonjs/contracts/support';
import type { Binding } from './binding.js';
import { unbox, type Carried } from './carried.js';

/** One value of a shared binding, built or being built. */
export class Slot {
  state: 'building' | 'pending' | 'ready' | 'failed' = 'building';
  carried: Carried;
  /** Set when it was built from something that a context can change. Other contexts then build their own. */
  variesByContext = false;
  /** The unfinished slots that it needs. Overlapping builds that need each other would otherwise hang. */
  waitsFor: Slot[] | undefined;

  constructor(
    /** The container that it was resolved through. Undefined for a value that was supplied. */
    readonly via: object | undefined,
    readonly context: unknown,
    public next: Slot | undefined,
  ) {}

  get isUnfinished(): boolean {
    return this.state === 'building' || this.state === 'pending';
  }

  reaches(other: Slot): boolean {
    return this === other || (this.waitsFor?.some((slot) => slot.reaches(other)) ?? false);
  }
}

// A factory may hand on a service that another binding, or the caller of instance(), must close.
const claimed = new WeakSet<object>();

/** Returns false when the value has an owner already. */
export function claim(value: unknown): boolean {
  if (Object(value) !== value) return true;
  if (claimed.has(value as object)) return false;
  claimed.add(value as object);
  return true;
}

/** The shared values of one container or one scope. */
export class Store {
  isClosed = false;
  #slots: Map<Binding, Slot> | undefined;
  #disposers: (() => unknown)[] | undefined;
  #pending: Set<Promise<unknown>> | undefined;
  #closing: Promise<void> | undefined;

  constructor(readonly kind: 'container' | 'scope') {}

  /** A slot that serves this request, or an unfinished one that may turn out to. */
  find(binding: Binding, via: object, context: unknown): Slot | undefined {
    let undecided: Slot | undefined;
    for (let slot = this.#slots?.get(binding); slot; slot = slot.next) {
      if (slot.via === undefined) return slot;
      if (slot.via !== via) continue;
      if (slot.context === context) return slot;
      if (!slot.variesByContext) undecided = slot;
    }
    return undecided;
  }

  open(binding: Binding, via: object | undefined, context: unknown): Slot {
    const slot = new Slot(via, context, this.#slots?.get(binding));
    (this.#slots ??= new Map()).set(binding, slot);
    return slot;
  }

  fill(binding: Binding, slot: Slot, carried: Carried): Carried {
    slot.state = 'ready';
    slot.carried = carried;
    slot.waitsFor = undefined;
    if (slot.via !== undefined) this.#adopt(binding, unbox(carried));
    return carried;
  }

  /** A failed build is forgotten, so the next request tries again. */
  abandon(binding: Binding, slot: Slot): void {
    slot.state = 'failed';
    slot.waitsFor = undefined;
    let previous = this.#slots?.get(binding);
    if (previous === slot) {
      if (slot.next) this.#slots?.set(binding, slot.next);
      else this.#slots?.delete(binding);
      return;
    }
    while (previous && previous.next !== slot) previous = previous.next;
    if (previous) previous.next = slot.next;
  }

  /** `close` waits for the build, so that its value is disposed too. */
  track(build: Promise<unknown>): void {
    const pending = (this.#pending ??= new Set());
    const forget = (): boolean => pending.delete(build);
    pending.add(build);
    build.then(forget, forget);
  }

  close(): Promise<void> | undefined {
    if (!this.#disposers && !this.#pending?.size) this.isClosed = true;
    else this.#closing ??= this.#dispose();
    return this.#closing;
  }

  async #dispose(): Promise<void> {
    while (this.#pending?.size) await Promise.allSettled(this.#pending);
    try {
      await closeAll(this.#newestFirst());
    } finally {
      this.isClosed = true;
    }
  }

  /** The store stays open meanwhile: a disposer may make a logger, which is then disposed in its turn. */
  *#newestFirst(): Generator<() => unknown> {
    for (let dispose = this.#disposers?.pop(); dispose; dispose = this.#disposers?.pop()) yield dispose;
  }

  #adopt({ dispose }: Binding, value: unknown): void {
    const { [Symbol.asyncDispose]: disposeAsync, [Symbol.dispose]: disposeSync } = (value ?? {}) as Partial<
      AsyncDisposable & Disposable
    >;
    const own = disposeAsync ?? disposeSync;
    const isFirstOwner = own !== undefined && claim(value);
    if (dispose) (this.#disposers ??= []).push(() => dispose(value));
    else if (dispose !== false && isFirstOwner) (this.#disposers ??= []).push(() => own.call(value));
  }
}
