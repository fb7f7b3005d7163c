import { createHmac, randomBytes } from 'node:crypto';
import { TenonError, type Session } from '@tenonjs/contracts';
import { createCodec } from '@tenonjs/contracts/support';
import type { SessionRecord } from './driver.js';
import { tooLarge } from './errors.js';
import { asManyAsFit, oldInputOf, valueAt } from './old-input.js';
import { MOST_CHARACTERS, type Entries, type Entry } from './payload.js';

/** A session as the request found it in the store. */
export interface Origin {
  readonly id: string;
  readonly key: string;
  readonly record: SessionRecord;
  readonly entries: Entries;
  /** Its cookie was signed with an earlier key. */
  readonly needsSigning: boolean;
}

const OLD_INPUT = '_old_input';
const ERRORS = '_errors';
const codec = createCodec();

/** Keeps a request's changes apart from what it read, so that they can be laid over a newer record. */
export class VisitorSession implements Session {
  readonly #origin: Origin | undefined;
  /** Undefined stands for a key that was forgotten. */
  readonly #changes = new Map<string, Entry | undefined>();
  #id: string | undefined;
  #fate: 'kept' | 'regenerated' | 'invalidated' = 'kept';
  #hasGivenToken = false;
  #isSealed = false;

  constructor(origin?: Origin) {
    this.#origin = origin;
    this.#id = origin?.id;
  }

  get id(): string {
    return (this.#id ??= randomBytes(32).toString('base64url'));
  }

  get(key: string): unknown;
  get<T>(key: string, fallback: T): T;
  get(key: string, fallback?: unknown): unknown {
    const entry = this.#entry(key);
    return entry ? codec.decode(entry[0]) : fallback;
  }

  all(): Record<string, unknown> {
    const keys = this.#keys().filter((key) => key !== OLD_INPUT && key !== ERRORS);
    return Object.fromEntries(keys.map((key) => [key, this.get(key)]));
  }

  has(key: string): boolean {
    return this.#entry(key) !== undefined;
  }

  put(key: string, value: unknown): void {
    this.#set(key, value);
  }

  pull(key: string): unknown {
    const value = this.get(key);
    if (value !== undefined) this.forget(key);
    return value;
  }

  forget(key: string): void {
    this.#set(key, undefined);
  }

  flash(key: string, value: unknown): void {
    this.#set(key, value, randomBytes(6).toString('base64url'));
  }

  reflash(...keys: string[]): void {
    for (const key of keys.length > 0 ? keys : this.#keys()) {
      if (this.#entry(key)?.[1] !== undefined) this.flash(key, this.get(key));
    }
  }

  flashInput(input: unknown): void {
    this.flash(OLD_INPUT, oldInputOf(input));
  }

  old(path: string): unknown {
    return valueAt(this.get(OLD_INPUT), path);
  }

  flashErrors(errors: Readonly<Record<string, readonly string[]>>): void {
    this.flash(ERRORS, asManyAsFit(Object.entries(errors)));
  }

  errors(): Readonly<Record<string, readonly string[]>> {
    // With no prototype, so that a field named `constructor` has no errors.
    return Object.assign(Object.create(null) as Record<string, string[]>, this.get(ERRORS));
  }

  csrfToken(): string {
    if (!this.#hasGivenToken && (this.#origin === undefined || this.#fate === 'invalidated')) {
      this.#refuseIfSealed();
      this.#hasGivenToken = true;
    }
    return csrfTokenOf(this);
  }

  regenerate(): void {
    this.#refuseIfSealed();
    this.#id = undefined;
    if (this.#fate === 'kept') this.#fate = 'regenerated';
  }

  invalidate(): void {
    this.regenerate();
    this.#changes.clear();
    this.#fate = 'invalidated';
    this.#hasGivenToken = false;
  }

  /** Ends the request's changes, and says what the store has to do. */
  seal(): Outcome {
    this.#refuseIfSealed();
    this.#isSealed = true;
    const origin = this.#origin;
    const spent = [...(origin?.entries ?? [])].filter(([, [, stamp]]) => stamp !== undefined);
    return {
      origin,
      fate: this.#fate,
      isChanged: this.#changes.size > 0 || spent.length > 0,
      isNeeded: this.#hasGivenToken || [...this.#changes.values()].some(Boolean),
      applyTo: (stored) => {
        const entries = new Map(stored);
        for (const [key, [, stamp]] of spent) if (entries.get(key)?.[1] === stamp) entries.delete(key);
        for (const [key, entry] of this.#changes) {
          if (entry) entries.set(key, entry);
          else entries.delete(key);
        }
        return entries;
      },
    };
  }

  #entry(key: string): Entry | undefined {
    if (this.#changes.has(key) || this.#fate === 'invalidated') return this.#changes.get(key);
    return this.#origin?.entries.get(key);
  }

  #keys(): string[] {
    const keys = new Set([...(this.#origin?.entries.keys() ?? []), ...this.#changes.keys()]);
    return [...keys].filter((key) => this.has(key));
  }

  #set(key: string, value: unknown, flashStamp?: string): void {
    this.#refuseIfSealed();
    if (typeof key !== 'string') {
      throw new TenonError('E_SESSION_KEY_INVALID', `A session's key cannot be of type ${typeof key}.`, {
        hint: 'Write session.put(key, value), with the key as text.',
      });
    }
    if (value === undefined) return void this.#changes.set(key, undefined);
    const encoded = codec.encode(value, key);
    if (JSON.stringify(encoded).length > MOST_CHARACTERS) throw tooLarge(`The session's value "${key}"`);
    this.#changes.set(key, flashStamp ? [encoded, flashStamp] : [encoded]);
  }

  #refuseIfSealed(): void {
    if (!this.#isSealed) return;
    throw new TenonError('E_SESSION_SAVED', 'The session was saved already, so a change would be lost.', {
      hint: 'Change it, and take its CSRF token, before the answer starts.',
    });
  }
}

export interface Outcome {
  readonly origin: Origin | undefined;
  readonly fate: 'kept' | 'regenerated' | 'invalidated';
  readonly isChanged: boolean;
  /** Whether it is worth storing even with no earlier record behind it. */
  readonly isNeeded: boolean;
  applyTo(stored: Entries | undefined): Entries;
}

/** It follows from the id, so parallel requests agree on it, and a new id ends it. */
export function csrfTokenOf(session: Session): string {
  return createHmac('sha256', session.id).update('tenon.session.csrf').digest('base64url');
}
