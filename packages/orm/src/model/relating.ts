import { Handle } from '../relations/handle.js';
import {
  belongsToLink,
  hasLink,
  morphLink,
  morphToLinks,
  pivotLink,
  type Link,
  type PivotNames,
} from '../relations/link.js';
import { BelongsToManyQuery } from '../relations/pivot-query.js';
import { BelongsToQuery, HasQuery } from '../relations/relation-queries.js';
import type { RelationSettings } from '../relations/relation.js';
import type { BelongsTo, BelongsToMany, ForeignKey, HasMany, HasOne, MorphName } from '../relations/types.js';
import type { AnyModel, AnySchema, ColumnName, ModelClass } from './schema.js';
import { Stateful, stateOf } from './stateful.js';

type Own<S extends AnySchema> = keyof S['values'] & string;
type MorphKeys<Name extends string> = `${Name}_id` | `${Name}_type`;
type PivotKeys = [table?: string, ownKey?: string, relatedKey?: string];

/** The nine kinds of relation, for a model's getters to return. */
export class Relating<S extends AnySchema> extends Stateful {
  protected hasOne<M extends AnyModel, Key extends ColumnName<M> = ForeignKey<S['table'], M>>(
    Related: ModelClass<M>,
    foreignKey?: Key,
    localKey?: Own<S>,
  ): HasOne<M, NoInfer<Key>> {
    return child(this, false, ({ owner }) => [hasLink(owner, Related, foreignKey, localKey)]);
  }

  protected hasMany<M extends AnyModel, Key extends ColumnName<M> = ForeignKey<S['table'], M>>(
    Related: ModelClass<M>,
    foreignKey?: Key,
    localKey?: Own<S>,
  ): HasMany<M, NoInfer<Key>> {
    return child(this, true, ({ owner }) => [hasLink(owner, Related, foreignKey, localKey)]);
  }

  /** By default the getter `author` goes by the column `author_id`. */
  protected belongsTo<M extends AnyModel>(
    Related: ModelClass<M>,
    foreignKey?: Own<S>,
    ownerKey?: ColumnName<M>,
  ): BelongsTo<M> {
    return parent(this, ({ owner, name }) => [belongsToLink(owner, Related, name, foreignKey, ownerKey)]);
  }

  /** By default User and Role meet in `role_user`, by `user_id` and `role_id`. */
  protected belongsToMany<M extends AnyModel>(Related: ModelClass<M>, ...keys: PivotKeys): BelongsToMany<M> {
    return pivoted(this, Related, keys);
  }

  protected morphOne<M extends AnyModel, Name extends MorphName<ColumnName<M>>>(
    Related: ModelClass<M>,
    name: Name,
  ): HasOne<M, MorphKeys<Name>> {
    return child(this, false, ({ owner }) => [morphLink(owner, Related, name)]);
  }

  protected morphMany<M extends AnyModel, Name extends MorphName<ColumnName<M>>>(
    Related: ModelClass<M>,
    name: Name,
  ): HasMany<M, MorphKeys<Name>> {
    return child(this, true, ({ owner }) => [morphLink(owner, Related, name)]);
  }

  /** Only the models that are listed are ever loaded, whatever the type column holds. */
  protected morphTo<const Types extends readonly ModelClass[]>(
    name: MorphName<Own<S>>,
    types: Types,
  ): BelongsTo<InstanceType<Types[number]>> {
    return parent(this, ({ owner }) => morphToLinks(owner, name, types));
  }

  /** By default the name `taggable` means the table `taggables`, with `taggable_id` and `taggable_type`. */
  protected morphToMany<M extends AnyModel>(
    Related: ModelClass<M>,
    name: string,
    ...keys: PivotKeys
  ): BelongsToMany<M> {
    return pivoted(this, Related, keys, { name, of: 'owner' });
  }

  protected morphedByMany<M extends AnyModel>(
    Related: ModelClass<M>,
    name: string,
    ...keys: PivotKeys
  ): BelongsToMany<M> {
    return pivoted(this, Related, keys, { name, of: 'related' });
  }
}

type MakeLinks = (settings: RelationSettings) => Link[];

function child(model: object, isMany: boolean, link: MakeLinks): never {
  return new Handle(model, {
    owner: stateOf(model).definition,
    kind: 'child',
    isMany,
    Query: HasQuery,
    link,
  }) as never;
}

function parent(model: object, link: MakeLinks): never {
  return new Handle(model, {
    owner: stateOf(model).definition,
    kind: 'parent',
    isMany: false,
    Query: BelongsToQuery,
    link,
  }) as never;
}

function pivoted(
  model: object,
  Related: unknown,
  [table, ownerKey, relatedKey]: PivotKeys,
  morph?: PivotNames['morph'],
): never {
  const link: MakeLinks = ({ owner, pivotColumns = {} }) => [
    pivotLink(owner, Related, { table, ownerKey, relatedKey, morph }, pivotColumns),
  ];
  return new Handle(model, {
    owner: stateOf(model).definition,
    kind: 'pivot',
    isMany: true,
    Query: BelongsToManyQuery,
    link,
  }) as never;
}
