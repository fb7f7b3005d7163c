import type { SchemaIssue } from '@tenonjs/contracts';
import {
  getNullableType,
  GraphQLList,
  GraphQLNonNull,
  isNamedType,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql';
import { invalidSchema } from '../errors.js';

export type Path = readonly (string | number)[];

/** Gives the value that a resolver gets for an input that is not null, and adds to `issues` what is wrong. */
export type Check = (value: unknown, path: Path, issues: SchemaIssue[]) => Promise<unknown>;

export interface TypeSettings {
  readonly type: GraphQLType;
  readonly check?: Check | undefined;
  readonly description?: string | undefined;
  readonly deprecationReason?: string | undefined;
  readonly defaultValue?: unknown;
}

export let settingsOf: (type: unknown, where: string) => TypeSettings;

/**
 * A GraphQL type as a field or an argument uses it, with what a resolver returns for it (`Output`) and
 * what a resolver is given for it (`Input`). It is not null until `nullable()`. A modifier gives a new one.
 */
export class TypeRef<Output, Input> {
  declare readonly '~output': (value: Output) => void;
  declare readonly '~input': Input;
  readonly #settings: TypeSettings;

  static {
    settingsOf = (type: unknown, where: string): TypeSettings => {
      if (type instanceof TypeRef) return type.#settings;
      throw invalidSchema(
        `${where} is not a type.`,
        'Use t, listOf or a helper such as objectType. wrapType() takes a type of graphql-js. Where types refer to each other, give their fields as a function.',
      );
    };
  }

  constructor(settings: TypeSettings) {
    this.#settings = settings;
  }

  /** For a schema that is written with graphql-js itself. */
  get graphQLType(): GraphQLType {
    return this.#settings.type;
  }

  nullable(): TypeRef<Output | null | undefined, Input | null | undefined> {
    return new TypeRef({ ...this.#settings, type: getNullableType(this.#settings.type) });
  }

  /** Describes the field or the argument that has this type. */
  describe(description: string): TypeRef<Output, Input> {
    return new TypeRef({ ...this.#settings, description });
  }

  deprecate(deprecationReason: string): TypeRef<Output, Input> {
    return new TypeRef({ ...this.#settings, deprecationReason });
  }

  /** Lets a client leave out an argument or a field of an input. */
  default(defaultValue: Input): TypeRef<never, Exclude<Input, undefined>> {
    return new TypeRef({ ...this.#settings, defaultValue });
  }
}

/** The annotation for a type whose fields lead back to it. */
export type OutputType<Value> = TypeRef<Value, unknown>;
export type InputType<Value> = TypeRef<never, Value>;
export type AnyType = TypeRef<never, unknown>;

/** Uses a named type of graphql-js, such as a custom scalar, with the helpers. */
export function wrapType<Output, Input = Output>(type: GraphQLNamedType): TypeRef<Output, Input> {
  if (isNamedType(type)) return new TypeRef({ type: new GraphQLNonNull(type) });
  throw invalidSchema(
    'wrapType() takes a named type of graphql-js.',
    'Add listOf() or nullable() afterwards.',
  );
}

export function listOf<Output, Input>(item: TypeRef<Output, Input>): TypeRef<readonly Output[], Input[]> {
  const { type, check } = settingsOf(item, 'The item of a list');
  const checkEach: Check = async (values, path, issues) => {
    const checked: unknown[] = [];
    for (const [index, value] of (values as unknown[]).entries()) {
      checked.push(value === null ? null : await check!(value, [...path, index], issues));
    }
    return checked;
  };
  return new TypeRef({ type: new GraphQLNonNull(new GraphQLList(type)), check: check && checkEach });
}
