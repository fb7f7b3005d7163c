import { createHash, randomBytes } from 'node:crypto';
import type { Clock } from '@tenonjs/contracts';
import type { SessionDriver, SessionRecord } from './driver.js';
import { readPayload, writePayload, type Payload } from './payload.js';
import type { Origin, Outcome } from './visitor-session.js';

/** How long a logout that is still running can follow a session to its new id. */
const FORWARDING_MS = 300_000;
const LONGEST_RENEWAL_GAP_MS = 60_000;
/** A lost round means that another request has written, so only a broken driver loses this many. */
const MOST_ROUNDS = 1000;

type Found = Payload & { readonly record: SessionRecord };

/** Reads and writes sessions. A record is only ever replaced as it was read, so nothing is overwritten. */
export class SessionStore {
  readonly #driver: SessionDriver;
  readonly #clock: Clock;
  readonly #lifetimeMs: number;

  constructor(driver: SessionDriver, clock: Clock, lifetimeMs: number) {
    this.#driver = driver;
    this.#clock = clock;
    this.#lifetimeMs = lifetimeMs;
  }

  async load(id: string, needsSigning: boolean): Promise<Origin | undefined> {
    const key = keyOf(id);
    const found = await this.#read(key);
    if (!found?.entries || found.record.expiresAt <= this.#clock.now()) return undefined;
    return { id, key, record: found.record, entries: found.entries, needsSigning };
  }

  /** A request that changed nothing writes only now and then, to renew the lifetime. */
  hasWork({ origin, fate, isChanged, isNeeded }: Outcome): boolean {
    if (!origin) return isNeeded;
    if (fate !== 'kept' || isChanged || origin.needsSigning) return true;
    const age = this.#clock.now() + this.#lifetimeMs - origin.record.expiresAt;
    return age < 0 || age >= Math.min(LONGEST_RENEWAL_GAP_MS, this.#lifetimeMs / 10);
  }

  /** Gives whether a record now stands under `id`. */
  async save(id: string, outcome: Outcome): Promise<boolean> {
    const { origin, fate } = outcome;
    if (origin && fate === 'kept') return this.#update(origin, outcome);
    if (origin && fate === 'regenerated' && (await this.#move(origin, keyOf(id), outcome))) return true;
    if (origin && fate === 'invalidated') await this.#destroy(origin.key);
    if (outcome.isNeeded) await this.#create(keyOf(id), { entries: outcome.applyTo(undefined) });
    return outcome.isNeeded;
  }

  async #update(origin: Origin, outcome: Outcome): Promise<boolean> {
    for await (const { record, entries } of this.#rounds(origin)) {
      const next = this.#record({ entries: outcome.applyTo(entries) });
      if (await this.#driver.replace(origin.key, record.version, next, this.#clock.now())) return true;
    }
    return false;
  }

  /** The copy is made first, so a failure in between loses nothing. Nobody has its id yet. */
  async #move(origin: Origin, key: string, outcome: Outcome): Promise<boolean> {
    const driver = this.#driver;
    let copy: SessionRecord | undefined;
    for await (const { record, entries } of this.#rounds(origin)) {
      const next = this.#record({ entries: outcome.applyTo(entries) });
      const now = this.#clock.now();
      await (copy ? driver.replace(key, copy.version, next, now) : driver.create(key, next, now));
      copy = next;
      const note = this.#record({ movedTo: key }, Math.min(FORWARDING_MS, this.#lifetimeMs));
      if (await driver.replace(origin.key, record.version, note, now)) return true;
    }
    // It ended meanwhile, and its data with it. Only this request's own changes go on.
    if (copy && outcome.isNeeded) {
      const own = this.#record({ entries: outcome.applyTo(undefined) });
      return driver.replace(key, copy.version, own, this.#clock.now());
    }
    if (copy) await driver.remove(key, copy.version);
    return false;
  }

  async #destroy(first: string): Promise<void> {
    let key = first;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const found = await this.#read(key);
      if (found?.movedTo) key = found.movedTo;
      else if (!found || (await this.#driver.remove(key, found.record.version))) return;
    }
    throw stuck();
  }

  /** The session as the request found it, then as it is now, for as long as it lives. */
  async *#rounds(origin: Origin): AsyncIterable<Pick<Origin, 'record' | 'entries'>> {
    yield origin;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const found = await this.#read(origin.key);
      if (!found?.entries) return;
      yield found;
    }
    throw stuck();
  }

  async #read(key: string): Promise<Found | undefined> {
    const record = await this.#driver.read(key);
    const payload = record && readPayload(record.text);
    return payload && { ...payload, record };
  }

  #create(key: string, payload: Payload): Promise<void> {
    return this.#driver.create(key, this.#record(payload), this.#clock.now());
  }

  #record(payload: Payload, lifetimeMs = this.#lifetimeMs): SessionRecord {
    const expiresAt = Math.ceil(this.#clock.now() + lifetimeMs);
    return { text: writePayload(payload), version: randomBytes(8).toString('hex'), expiresAt };
  }
}

/** Whoever reads the store learns no id, and so can make no cookie or CSRF token. */
function keyOf(id: string): string {
  return createHash('sha256').update(id).digest('hex');
}

function stuck(): Error {
  return new Error(`it refused ${MOST_ROUNDS} writes to one session in a row.`);
}
