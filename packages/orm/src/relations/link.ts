import type { Field } from '../columns/field.js';
import { Column, column, type AnyColumn } from '../columns/column.js';
import { invalidRelation, kindOf, quoted } from '../errors.js';
import { definitionOf, type Definition } from '../model/definition.js';
import { Table } from '../model/table.js';
import type { Pivot } from '../query/spec.js';

/** How the rows of two models find each other. */
export interface Link {
  readonly related: Definition;
  /** The owner's column, and the one that holds the same value: on the pivot if there is one. */
  readonly local: Field;
  readonly foreign: Field;
  /** The column beside `foreign` that names the kind of model, and its value for this link. */
  readonly morph?: Morph | undefined;
  /** The same on the owner, for `morphTo`. */
  readonly ownerMorph?: Morph;
  readonly pivot?: Pivot;
}

interface Morph {
  readonly field: Field;
  readonly value: string;
}

export type PivotColumns = Readonly<Record<string, AnyColumn>>;

export interface PivotNames {
  readonly table?: string | undefined;
  readonly ownerKey?: string | undefined;
  readonly relatedKey?: string | undefined;
  readonly morph?: { readonly name: string; readonly of: 'owner' | 'related' };
}

function snake(name: string): string {
  return name.replaceAll(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

/** From the table's name as the types guess it, and then from the class's, as in `people` and `person_id`. */
function keyGuesses({ table: { alias }, rootName }: Definition): string[] {
  const singulars = [alias.replace(/s$/, ''), alias.replace(/ies$/, 'y'), alias.replace(/es$/, '')];
  return [...new Set([...singulars, snake(rootName)].map((name) => `${name}_id`))];
}

function guessField({ table, name }: Definition, guesses: readonly string[]): Field {
  for (const guess of guesses) if (table.find(guess)) return table.field(guess);
  const message = `${name} has none of the columns ${guesses.join(', ')}, so a relation cannot find its foreign key.`;
  throw invalidRelation(message, 'Name the column as the second argument of the relation.');
}

function keyOf({ table }: Definition, given: string | undefined): Field {
  return given === undefined ? table.singleKey() : table.field(given);
}

function morphName(name: unknown): string {
  if (typeof name === 'string' && name !== '') return name;
  throw invalidRelation(
    `A polymorphic relation needs a name, not ${kindOf(name)}.`,
    "For commentable_id and commentable_type, give 'commentable'.",
  );
}

export function hasLink(owner: Definition, Related: unknown, foreignKey?: string, localKey?: string): Link {
  const related = definitionOf(Related);
  const foreign =
    foreignKey === undefined ? guessField(related, keyGuesses(owner)) : related.table.field(foreignKey);
  return { related, foreign, local: keyOf(owner, localKey) };
}

export function belongsToLink(
  owner: Definition,
  Related: unknown,
  name: string | undefined,
  foreignKey?: string,
  ownerKey?: string,
): Link {
  const related = definitionOf(Related);
  const guesses = [...(name ? [`${snake(name)}_id`] : []), ...keyGuesses(related)];
  const local = foreignKey === undefined ? guessField(owner, guesses) : owner.table.field(foreignKey);
  return { related, local, foreign: keyOf(related, ownerKey) };
}

export function morphLink(owner: Definition, Related: unknown, name: string): Link {
  const link = hasLink(owner, Related, `${morphName(name)}_id`);
  return {
    ...link,
    morph: { field: link.related.table.field(`${name}_type`), value: owner.table.morphName },
  };
}

export function morphToLinks(owner: Definition, name: string, Types: readonly unknown[]): Link[] {
  if (!Array.isArray(Types) || Types.length === 0) {
    throw invalidRelation(
      `morphTo(${quoted(name)}) needs the models that it can lead to.`,
      "For example morphTo('commentable', [Post, Video]).",
    );
  }
  const field = owner.table.field(`${morphName(name)}_type`);
  const links = Types.map((Related) => belongsToLink(owner, Related, undefined, `${name}_id`));
  const values = links.map(({ related }) => related.table.morphName);
  if (new Set(values).size < values.length) {
    throw invalidRelation(
      `Two models of morphTo(${quoted(name)}) are stored under one name.`,
      'Give one a morphName.',
    );
  }
  return links.map((link, index) => ({ ...link, ownerMorph: { field, value: values[index]! } }));
}

export function pivotLink(owner: Definition, Related: unknown, names: PivotNames, extra: PivotColumns): Link {
  const related = definitionOf(Related);
  const morph = names.morph && morphName(names.morph.name);
  const [ownerName, relatedName] = [snake(owner.rootName), snake(related.rootName)];
  const ownerKey = names.ownerKey ?? `${names.morph?.of === 'owner' ? morph : ownerName}_id`;
  const relatedKey = names.relatedKey ?? `${names.morph?.of === 'related' ? morph : relatedName}_id`;
  if (ownerKey === relatedKey) {
    const hint =
      "Name the table and both columns: belongsToMany(User, 'follows', 'follower_id', 'followed_id').";
    throw invalidRelation(`Both sides of a pivot of ${owner.name} have the column ${ownerKey}.`, hint);
  }
  const [local, key] = [owner.table.singleKey(), related.table.singleKey()];
  const like = ({ settings: { type, cast } }: Field): AnyColumn => new Column({ type, cast });
  const keys = {
    [ownerKey]: like(local),
    [relatedKey]: like(key),
    ...(morph && { [`${morph}_type`]: column.string() }),
  };
  const table = new Table(
    names.table ?? (morph ? `${morph}s` : [ownerName, relatedName].sort().join('_')),
    { ...keys, ...extra, ...keys },
    {},
  );
  const typed = names.morph?.of === 'owner' ? owner : related;
  return {
    related,
    local,
    foreign: table.field(ownerKey),
    morph: morph ? { field: table.field(`${morph}_type`), value: typed.table.morphName } : undefined,
    pivot: { table, foreign: table.field(relatedKey), key, where: [], preset: {} },
  };
}
