import { TenonError } from '@tenonjs/contracts';
import { invalidModel, invalidRelation, kindOf, quoted } from '../errors.js';
import type { Relation } from '../relations/relation.js';
import type { Row } from '../row.js';
import type { ModelClass } from './schema.js';
import type { Table } from './table.js';

/** The method by which a relation learns the name of its getter. It gives a named copy. */
export const NAME_RELATION = Symbol('name relation');
export const RELATION = Symbol('relation');

interface Handle {
  [NAME_RELATION](name: string): Handle;
  readonly [RELATION]: Relation;
}

const tables = new WeakMap<object, Table>();
const definitions = new WeakMap<object, Definition>();

/** One class of model. */
export class Definition {
  readonly Class: ModelClass;
  readonly table: Table;
  /** Its name in events and messages. */
  readonly name: string;
  /** The name of the class that extends `model()`, from which keys and pivot tables are guessed. */
  readonly rootName: string;
  /** For each relation that has been loaded, the columns whose change makes it stale. */
  readonly dependencies = new Map<string, readonly string[]>();
  readonly #getters: Set<string>;
  #blank: object | undefined;
  #isChecked = false;

  constructor(Class: ModelClass, table: Table, parent: Definition | undefined) {
    const { modelName } = Class as { modelName?: string };
    this.Class = Class;
    this.table = table;
    this.name = (Object.hasOwn(Class, 'modelName') && modelName) || Class.name || parent?.name || table.name;
    this.rootName = parent && !tables.has(parent.Class) ? parent.rootName : this.name;
    this.#getters = new Set(parent ? [...parent.#getters, ...nameRelations(Class.prototype as object)] : []);
  }

  /** The `this` of relations and scopes in a query. That serves many models, so it has no attributes to read. */
  get blank(): object {
    const refusals = (): PropertyDescriptorMap =>
      Object.fromEntries(this.table.fields.map(({ name }) => [name, { get: () => this.#refuse(name) }]));
    return (this.#blank ??= Object.defineProperties(new this.Class(), refusals()));
  }

  /** Runs the getter anew, because its conditions may hold the time or the current tenant. */
  relation(name: string): Relation {
    const found = this.#getters.has(name) ? (this.blank as Row)[name] : undefined;
    if (isHandle(found)) return found[RELATION];
    throw new TenonError('E_RELATION_UNKNOWN', `${this.name} has no relation ${quoted(name)}.`, {
      hint: `A relation is a getter that returns this.hasMany(...) or the like. Its getters are: ${[...this.#getters].join(', ') || 'none'}.`,
    });
  }

  /** A class field would stand in front of the column of its name, and what is set on it would be lost. */
  checkFields<M extends object>(model: M): M {
    if (this.#isChecked) return model;
    const field = this.table.fields.find(({ name }) => Object.hasOwn(model, name));
    if (field) {
      throw invalidModel(
        `${this.name} has a class field named ${field.name}, which hides the column.`,
        'Remove the field: the columns already declare the attributes.',
      );
    }
    this.#isChecked = true;
    return model;
  }

  #refuse(column: string): never {
    throw invalidRelation(
      `A relation or scope of ${this.name} reads the attribute ${column}, so it cannot serve a query for many models.`,
      'Add such a condition where the relation or scope is used.',
    );
  }
}

function isHandle(value: unknown): value is Handle {
  return typeof value === 'function' && NAME_RELATION in value;
}

/** A getter cannot know its own name, so each is wrapped once to tell it to the relation that it returns. */
function nameRelations(prototype: object): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([name, descriptor]) => {
    const getter = Reflect.get(descriptor, 'get') as (() => unknown) | undefined;
    if (!getter) return [];
    Object.defineProperty(prototype, name, {
      get(this: object): unknown {
        const value = getter.call(this);
        return isHandle(value) ? value[NAME_RELATION](name) : value;
      },
    });
    return [name];
  });
}

export function defineTable(Base: object, table: Table): void {
  tables.set(Base, table);
}

export function definitionOf(Class: unknown): Definition {
  let definition = definitions.get(Class as object);
  if (definition) return definition;
  if (typeof Class !== 'function' || Class === Function.prototype) {
    const hint =
      'A model is a class that extends model(table, columns). Call its static methods on the class.';
    throw invalidModel(`A model was expected, not ${kindOf(Class)}.`, hint);
  }
  const table = tables.get(Class);
  const parent = table ? undefined : definitionOf(Object.getPrototypeOf(Class));
  definitions.set(Class, (definition = new Definition(Class as ModelClass, table ?? parent!.table, parent)));
  return definition;
}
