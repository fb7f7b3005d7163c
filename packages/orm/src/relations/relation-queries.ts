import { invalidRelation, notSaved } from '../errors.js';
import { saveModel } from '../model/persistence.js';
import type { AnyModel, CreateInput } from '../model/schema.js';
import { isModel, stateIn, stateOf } from '../model/stateful.js';
import { specOf } from '../query/conditions.js';
import { Query } from '../query/query.js';
import { connectionOf, type Parent } from '../query/spec.js';
import type { Relation } from './relation.js';

export function parentOf(query: object): Parent {
  const { parent, definition } = specOf(query);
  if (parent) return parent;
  throw invalidRelation(
    `This query for ${definition.name} serves many models, so it cannot change a relation.`,
    'Call it on the relation of one model.',
  );
}

/** The query of `hasOne`, `hasMany`, `morphOne` and `morphMany`. What it creates belongs to the owner. */
export class HasQuery<M extends AnyModel, Supplied = never> extends Query<M, never, Supplied> {
  /** Gives the model the owner's key and saves it. False when a listener stopped that. */
  async save(model: M): Promise<boolean> {
    const parent = parentOf(this);
    const state = stateIn(specOf(this).definition, model);
    state.join(specOf(this).orm);
    state.putAll(parent.preset());
    const outcome = await saveModel(model);
    parent.forget();
    return outcome === 'saved';
  }

  /** Creates all of them or none. */
  createMany(list: readonly CreateInput<M, Supplied>[]): Promise<M[]> {
    return connectionOf(specOf(this)).transaction(async () => {
      const models: M[] = [];
      for (const values of list) models.push(await this.create(values));
      return models;
    });
  }
}

/** The query of `belongsTo` and `morphTo`. */
export class BelongsToQuery<M extends AnyModel> extends Query<M> {
  /** Sets the foreign key, and the type of a `morphTo`. The owner still has to be saved. */
  associate(model: M): void {
    const { relation, model: owner } = parentOf(this);
    associate(relation, owner, model);
  }

  dissociate(): void {
    const { relation, model } = parentOf(this);
    const state = stateOf(model);
    state.putAll(Object.fromEntries(relation.localFields.map((field) => [field.name, field.store(null)])));
    relation.remember([state], [null]);
  }
}

export function associate(relation: Relation, owner: object, model: unknown): void {
  const table = isModel(model) && stateOf(model).definition.table;
  const { related, local, foreign, ownerMorph } =
    relation.links.find((link) => link.related.table === table) ?? relation.links[0]!;
  const target = stateIn(related, model);
  const key = target.exists ? target.stored(foreign) : null;
  if (key === null) throw notSaved(related.name, `set ${relation.label}`);
  const state = stateOf(owner);
  state.putAll({
    [local.name]: local.storeUncast(key),
    ...(ownerMorph && { [ownerMorph.field.name]: ownerMorph.value }),
  });
  relation.remember([state], [model]);
}
