import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { GraphQLFieldConfig, GraphQLOutputType, GraphQLResolveInfo } from 'graphql';
import type { GraphQLContext } from '../context.js';
import { invalidSchema } from '../errors.js';
import { clearLoaders } from '../resolvers/loader.js';
import { filterEvents } from './filter-events.js';
import { argumentChecker, inputConfigs, type Inputs, type InputValues } from './inputs.js';
import { settingsOf, type AnyType, type OutputType } from './type-ref.js';

export type Resolver<Source, Args, Result> = (
  source: Source,
  args: Args,
  context: GraphQLContext,
  info: GraphQLResolveInfo,
) => Result | PromiseLike<Result>;

type Config = GraphQLFieldConfig<unknown, GraphQLContext>;

/** It has no type parameter, so that a resolver's source is never inferred from it. */
export class AnyField {
  /** It is called once every type exists. */
  constructor(readonly configure: (where: string) => Config) {}
}

/** A field with a resolver, which needs its parent to be a `Source`. */
export interface Field<Source> extends AnyField {
  readonly '~source': (source: Source) => void;
}

export interface SubscriptionField extends AnyField {
  readonly '~subscription': true;
}

/** A bare type is a field that reads the property of the same name. */
export type Fields = Readonly<Record<string, AnyType | AnyField>>;

interface FieldOptions<A> {
  readonly args?: A | undefined;
  readonly description?: string | undefined;
  readonly deprecationReason?: string | undefined;
}

const FIELD_OPTIONS = ['args', 'description', 'deprecationReason', 'resolve'];

// `Result` is inferred apart from `Value` so that a literal, such as an enum's value, is not widened.
export function field<Value, const Result extends Value, Source = unknown, A extends Inputs = {}>(
  type: OutputType<Value>,
  options: FieldOptions<A> & { readonly resolve: Resolver<Source, NoInfer<InputValues<A>>, Result> },
): Field<Source> {
  refuseUnknownOptions('field()', options, FIELD_OPTIONS);
  return new AnyField((where) => ({
    ...describeField(where, type, options),
    resolve: withCheckedArguments(`${where} needs a resolve function.`, options.resolve, options.args),
  })) as Field<Source>;
}

interface SubscriptionOptions<Event, A extends Inputs> extends FieldOptions<A> {
  readonly subscribe: Resolver<unknown, NoInfer<InputValues<A>>, AsyncIterable<Event>>;
  /** Leaves out the events for which it is false. */
  readonly filter?: Resolver<NoInfer<Event>, NoInfer<InputValues<A>>, boolean> | undefined;
}

/** A field of `Subscription`. Without `resolve`, each event is the field's value. */
export function subscriptionField<Value, Event, A extends Inputs = {}>(
  type: OutputType<Value>,
  options: SubscriptionOptions<Event, A> & {
    readonly resolve: Resolver<NoInfer<Event>, NoInfer<InputValues<A>>, NoInfer<Value>>;
  },
): SubscriptionField;
export function subscriptionField<Value, Event extends Value, A extends Inputs = {}>(
  type: OutputType<Value>,
  options: SubscriptionOptions<Event, A>,
): SubscriptionField;
export function subscriptionField(type: AnyType, given: object): SubscriptionField {
  const options = given as SubscriptionOptions<unknown, Inputs> & {
    resolve?: Resolver<never, never, unknown>;
  };
  refuseUnknownOptions('subscriptionField()', options, [...FIELD_OPTIONS, 'subscribe', 'filter']);
  const { args, subscribe, filter, resolve = (event): unknown => event } = options;
  const filtered: typeof subscribe = async (root, values, context, info) =>
    filterEvents(await subscribe(root, values, context, info), (event) => {
      // This context lasts as long as the subscription, and what a filter loads must not.
      clearLoaders(context);
      return filter!(event, values, context, info);
    });
  return new AnyField((where) => ({
    ...describeField(where, type, options),
    subscribe: withCheckedArguments(
      `${where} needs a subscribe function.`,
      filter && typeof subscribe === 'function' ? filtered : subscribe,
      args,
    ),
    resolve: withCheckedArguments(`The resolve of ${where} must be a function.`, resolve, args),
  })) as SubscriptionField;
}

function describeField(where: string, type: unknown, options: FieldOptions<Inputs>): Config {
  const settings = settingsOf(type, where);
  if (settings.defaultValue !== undefined) {
    throw invalidSchema(
      `${where} cannot have a default.`,
      'Only an argument or a field of an input has one.',
    );
  }
  return {
    type: settings.type as GraphQLOutputType,
    args: inputConfigs(where, options.args ?? {}),
    description: options.description ?? settings.description,
    deprecationReason: options.deprecationReason ?? settings.deprecationReason,
  };
}

function withCheckedArguments(
  complaint: string,
  resolver: Resolver<never, never, unknown>,
  args: Inputs = {},
): NonNullable<Config['resolve']> {
  if (typeof resolver !== 'function') {
    throw invalidSchema(complaint, 'A field that only reads a property is its bare type, such as t.string.');
  }
  const resolve = resolver as NonNullable<Config['resolve']>;
  const check = argumentChecker(args);
  if (!check) return resolve;
  return async (source, given: object, context, info) => resolve(source, await check(given), context, info);
}

export function fieldConfigs(owner: string, fields: Fields): Record<string, Config> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, given]) => {
      const where = `${owner}.${name}`;
      return [name, given instanceof AnyField ? given.configure(where) : describeField(where, given, {})];
    }),
  );
}
