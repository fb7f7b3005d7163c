import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { invalidSchema } from '../errors.js';
import { checkSchema } from './check-schema.js';
import { fieldConfigs, type Field, type Fields, type SubscriptionField } from './fields.js';
import { namedTypes } from './output-types.js';
import type { AnyType } from './type-ref.js';

export interface SchemaOptions {
  readonly description?: string | undefined;
  readonly query: Readonly<Record<string, Field<unknown>>>;
  readonly mutation?: Readonly<Record<string, Field<unknown>>> | undefined;
  readonly subscription?: Readonly<Record<string, SubscriptionField>> | undefined;
  /** Types that no field names, such as those behind an interface. */
  readonly types?: readonly AnyType[] | undefined;
}

/** Makes and checks an ordinary schema of graphql-js. */
export function graphQLSchema(options: SchemaOptions): GraphQLSchema {
  refuseUnknownOptions('graphQLSchema()', options, [
    'description',
    'query',
    'mutation',
    'subscription',
    'types',
  ]);
  try {
    return checkSchema(
      new GraphQLSchema({
        description: options.description,
        query: rootType('Query', options.query),
        mutation: rootType('Mutation', options.mutation),
        subscription: rootType('Subscription', options.subscription),
        types: namedTypes('An entry of types', options.types),
      }),
    );
  } catch (cause) {
    if (cause instanceof TenonError) throw cause;
    const message = `The schema is not valid: ${(cause as Error).message}`;
    throw invalidSchema(message, 'Mend the type that it names. Make each type once, and share it.', cause);
  }
}

function rootType(name: string, given: Fields | undefined): GraphQLObjectType | undefined {
  if (!given) return undefined;
  const fields = fieldConfigs(name, given);
  const isSubscription = name === 'Subscription';
  for (const [key, { subscribe }] of Object.entries(fields)) {
    if (isSubscription === (subscribe !== undefined)) continue;
    throw invalidSchema(
      `${name}.${key} is the wrong kind of field.`,
      `Make it with ${isSubscription ? 'subscriptionField()' : 'field()'}.`,
    );
  }
  return new GraphQLObjectType({ name, fields });
}
