import { TenonError } from '@tenonjs/contracts';
import { Column, column } from '../columns/column.js';
import type { ColumnType } from '../columns/column-type.js';
import { invalidRelation, kindOf } from '../errors.js';
import { NAME_RELATION, RELATION } from '../model/definition.js';
import { stateOf } from '../model/stateful.js';
import type { Constraint } from '../query/spec.js';
import { isRow } from '../row.js';
import type { PivotColumns } from './link.js';
import { Relation, type RelationSettings } from './relation.js';

type Method = (...parameters: unknown[]) => unknown;

const asItIs = (value: unknown): unknown => value;

/** For a pivot column that is only named. Its values are whatever the connection gives and takes. */
const untyped: ColumnType = { kind: 'string', takes: 'any value', store: asItIs, read: asItIs };

/** Makes the instances of its subclass functions. */
class Callable {
  constructor(call: () => unknown) {
    return Object.setPrototypeOf(call, new.target.prototype) as Callable;
  }
}
Object.setPrototypeOf(Callable.prototype, Function.prototype);

/** What a relation's getter gives: await it for the models, call it for a query, or read `loaded`. */
export class Handle extends Callable {
  readonly #model: object;
  readonly #settings: RelationSettings;

  constructor(model: object, settings: RelationSettings) {
    super(() => new Relation(settings).query(model));
    this.#model = model;
    this.#settings = settings;
  }

  get [RELATION](): Relation {
    return new Relation(this.#settings);
  }

  [NAME_RELATION](name: string): Handle {
    return new Handle(this.#model, { ...this.#settings, name });
  }

  get isLoaded(): boolean {
    return this.#found !== undefined;
  }

  get loaded(): unknown {
    const found = this.#found;
    if (found !== undefined) return found;
    throw new TenonError('E_RELATION_NOT_LOADED', `${this[RELATION].label} has not been loaded.`, {
      hint: 'Load it with with() on the query or load() on the model, or await the relation.',
    });
  }

  // oxlint-disable-next-line unicorn/no-thenable -- awaiting a relation gives its models
  then(onResolved?: (value: unknown) => unknown, onRejected?: (error: unknown) => unknown): Promise<unknown> {
    return this.#resolve().then(onResolved, onRejected);
  }

  constrain(constraint: Constraint): Handle {
    return this.#with({ constraints: [...(this.#settings.constraints ?? []), constraint] });
  }

  where(...condition: unknown[]): Handle {
    return this.constrain((query: { where: Method }) => query.where(...condition));
  }

  orderBy(...order: unknown[]): Handle {
    return this.constrain((query: { orderBy: Method }) => query.orderBy(...order));
  }

  wherePivot(...condition: unknown[]): Handle {
    return this.withPivot().constrain((query: { wherePivot: Method }) => query.wherePivot(...condition));
  }

  withPivot(...columns: unknown[]): Handle {
    if (this.#settings.kind !== 'pivot') {
      throw invalidRelation(
        `A relation of ${this.#settings.owner.name} has no pivot table.`,
        'Use belongsToMany().',
      );
    }
    const entries = columns.flat().flatMap((item): [string, unknown][] => {
      if (typeof item === 'string') return [[item, new Column({ type: untyped, isNullable: true })]];
      if (isRow(item)) return Object.entries(item);
      throw invalidRelation(
        `withPivot() cannot take ${kindOf(item)}.`,
        'Give names, or an object of columns.',
      );
    });
    return this.#with({
      pivotColumns: { ...this.#settings.pivotColumns, ...(Object.fromEntries(entries) as PivotColumns) },
    });
  }

  withTimestamps(): Handle {
    return this.withPivot(column.timestamps());
  }

  get #found(): unknown {
    const { name } = this.#settings;
    return name === undefined ? undefined : stateOf(this.#model).relations?.get(name);
  }

  /** A variant is another relation, so it must not find, or replace, what was loaded under this name. */
  #with(changes: Partial<RelationSettings>): Handle {
    const { name, link } = this.#settings;
    const keepKeys: typeof link = (settings) => link({ ...settings, name });
    return new Handle(this.#model, {
      ...this.#settings,
      ...changes,
      name: undefined,
      link: name === undefined ? link : keepKeys,
    });
  }

  async #resolve(): Promise<unknown> {
    const found = this.#found;
    if (found !== undefined) return found;
    const { orm } = stateOf(this.#model);
    if (orm.isStrict) {
      throw new TenonError(
        'E_LAZY_LOADING',
        `${this[RELATION].label} was not loaded, and strict mode refuses to load it lazily.`,
        {
          hint: 'Load it with with() on the query or load() on the model.',
        },
      );
    }
    return (await this[RELATION].load([this.#model], orm, []))[0];
  }
}
