import type { GraphQLContext } from '../context.js';
import { invalidOption } from '../errors.js';
import { defineLoader } from './loader.js';

/** The part of a relation of `@tenonjs/orm` that is used here. */
interface Relation<Loaded = unknown> {
  readonly loaded: Loaded;
  readonly isLoaded: boolean;
}

type RelationName<M> = { [Name in keyof M]: M[Name] extends Relation ? Name : never }[keyof M] & string;

type Loaded<Related> = Related extends Relation<infer Result> ? Result : never;

/** Resolves a model's relation with one query for all the models that ask for it together. */
export function resolveViaRelation<M extends object, Name extends RelationName<M>>(
  Model: (new () => M) & { readonly load: unknown },
  name: Name,
): (model: M, args: unknown, context: GraphQLContext) => Promise<Loaded<M[Name]>> {
  if (typeof Model?.load !== 'function' || !(name in Model.prototype)) {
    throw invalidOption('The relation', name, 'a model class and the name of one of its relations');
  }
  const relationOf = (model: M): Relation<Loaded<M[Name]>> => model[name] as Relation<Loaded<M[Name]>>;
  const loader = defineLoader(async (models: M[]) => {
    await (Model as unknown as { load(models: M[], name: string): Promise<void> }).load(models, name);
    return models.map((model) => relationOf(model).loaded);
  });
  return async (model, _args, context) => {
    const relation = relationOf(model);
    return relation.isLoaded ? relation.loaded : loader.load(context, model);
  };
}
