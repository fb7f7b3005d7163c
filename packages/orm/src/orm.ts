import {
  TenonError,
  type Clock,
  type Database,
  type DatabaseConnections,
  type EventDispatcher,
  type Token,
} from '@tenonjs/contracts';
import { currentApplication } from '@tenonjs/contracts/context';
import { frameworkToken, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Connection } from './table-query.js';

export interface OrmConfig {
  /** Refuses to load a relation that `with()` or `load()` has not loaded. */
  strict: boolean;
}

export interface OrmOptions extends Partial<OrmConfig> {
  /** A connection of `@tenonjs/database`, for the models that name none. */
  db?: (Database & Pick<Connection, 'table' | 'raw'>) | undefined;
  /** For the models that name their connection, and for the rest when there is no `db`. */
  connections?: DatabaseConnections | undefined;
  /** Receives the model events. */
  events?: EventDispatcher | undefined;
}

export interface Orm {
  /** Makes this the ORM of every model that is used outside an application. */
  makeDefault(): this;
}

/** Each part is asked for at every use, so that a service that a test swaps takes effect. */
export interface OrmParts {
  readonly isStrict: boolean;
  connection(name: string | undefined): Database | undefined;
  events(): EventDispatcher | undefined;
  clock?(): Clock | undefined;
}

let fallback: Runtime | undefined;

/** The connections and events that a query, and every model that it loads, stay with. */
export class Runtime implements Orm {
  readonly #parts: OrmParts;

  constructor(parts: OrmParts) {
    this.#parts = parts;
  }

  get isStrict(): boolean {
    return this.#parts.isStrict;
  }

  get events(): EventDispatcher | undefined {
    return this.#parts.events();
  }

  /** The time for a timestamp. */
  now(): Date {
    return new Date((this.#parts.clock?.() ?? Date).now());
  }

  connection(name: string | undefined): Connection {
    const db = this.#parts.connection(name) as Partial<Connection> | undefined;
    if (typeof db?.table === 'function') return db as Connection;
    const which = name === undefined ? 'default connection' : `connection "${name}"`;
    throw new TenonError('E_CONNECTION_MISSING', `The ORM has no ${which} of @tenonjs/database.`, {
      hint: 'Pass createOrm() the db option, or connections for the models that name theirs.',
    });
  }

  makeDefault(): this {
    // oxlint-disable-next-line typescript/no-this-alias -- it is kept, not renamed
    fallback = this;
    return this;
  }
}

export const Orm: Token<Orm> = frameworkToken('Orm');

export function createOrm(options: OrmOptions): Orm {
  refuseUnknownOptions('createOrm()', options ?? {}, ['db', 'connections', 'events', 'strict']);
  const { db, connections, events, strict = false } = options ?? {};
  const isConnected = db ? 'table' in Object(db) : typeof connections?.connection === 'function';
  if (!isConnected || typeof strict !== 'boolean') {
    const fault = isConnected ? 'takes true or false as strict' : 'needs a database';
    throw new TenonError('E_OPTION_INVALID', `createOrm() ${fault}.`, {
      hint: 'For example: createOrm({ db: createDatabase({ driver }), strict: true }).',
    });
  }
  return new Runtime({
    isStrict: strict,
    connection: (name) => (name === undefined && db ? db : connections?.connection(name)),
    events: () => events,
  });
}

export function currentOrm(model: string): Runtime {
  const app = currentApplication();
  if (app?.has(Orm)) return app.make(Orm) as Runtime;
  if (fallback) return fallback;
  throw new TenonError('E_ORM_MISSING', `${model} was used, but there is no ORM to run its queries.`, {
    hint: 'Use it in a request, job or command, wrap the code in app.run(), or call createOrm({ db }).makeDefault().',
  });
}
