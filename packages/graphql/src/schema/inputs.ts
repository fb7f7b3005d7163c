import type { SchemaIssue } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import {
  GraphQLInputObjectType,
  GraphQLNonNull,
  type GraphQLInputFieldConfig,
  type GraphQLInputType,
} from 'graphql';
import { InvalidArgument } from '../errors.js';
import { settingsOf, TypeRef, type AnyType, type Check, type InputType } from './type-ref.js';

export type Inputs = Readonly<Record<string, AnyType>>;
export type InputValues<I extends Inputs> = { [Name in keyof I]: I[Name]['~input'] };

/** A function lets types refer to each other. */
export type Lazy<T> = T | (() => T);

const MOST_ISSUES = 100;

export function force<T extends object>(lazy: Lazy<T>): T {
  return typeof lazy === 'function' ? lazy() : lazy;
}

export function inputConfigs(owner: string, inputs: Inputs): Record<string, GraphQLInputFieldConfig> {
  return Object.fromEntries(
    Object.entries(inputs).map(([name, input]) => {
      const { type, description, deprecationReason, defaultValue } = settingsOf(input, `${owner}.${name}`);
      return [name, { type: type as GraphQLInputType, description, deprecationReason, defaultValue }];
    }),
  );
}

function checksOf(inputs: Inputs): [string, Check][] {
  return Object.entries(inputs).flatMap(([name, input]) => {
    const { check } = settingsOf(input, name);
    return check ? [[name, check] as [string, Check]] : [];
  });
}

/** Runs the validators of a field's arguments. Undefined when they have none. */
export function argumentChecker(args: Inputs): ((given: object) => Promise<object>) | undefined {
  const checks = checksOf(args);
  if (checks.length === 0) return undefined;
  return async (given) => {
    const values: Record<string, unknown> = Object.assign(Object.create(null), given);
    for (const [name, check] of checks) {
      if (values[name] === undefined || values[name] === null) continue;
      const issues: SchemaIssue[] = [];
      values[name] = await check(values[name], [], issues);
      if (issues.length > 0) throw new InvalidArgument(name, messagesByField(issues.slice(0, MOST_ISSUES)));
    }
    return values;
  };
}

function messagesByField(issues: readonly SchemaIssue[]): Record<string, string[]> {
  const messages = new Map<string, string[]>();
  for (const { message, path = [] } of issues) {
    const name = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    messages.set(name, [...(messages.get(name) ?? []), message]);
  }
  return Object.fromEntries(messages);
}

export function inputType<I extends Inputs>(
  name: string,
  options: { readonly description?: string | undefined; readonly fields: Lazy<I> },
): InputType<InputValues<I>> {
  refuseUnknownOptions(`inputType('${name}')`, options, ['description', 'fields']);
  let fields: Inputs | undefined;
  let checks: [string, Check][] | undefined;
  const fieldsOnce = (): Inputs => (fields ??= force(options.fields));
  const type = new GraphQLInputObjectType({
    name,
    description: options.description,
    fields: () => inputConfigs(name, fieldsOnce()),
  });
  const check: Check = async (given, path, issues) => {
    const values: Record<string, unknown> = { ...(given as object) };
    for (const [key, checkField] of (checks ??= checksOf(fieldsOnce()))) {
      if (Object.hasOwn(values, key) && values[key] !== null) {
        values[key] = await checkField(values[key], [...path, key], issues);
      }
    }
    return values;
  };
  return new TypeRef({ type: new GraphQLNonNull(type), check });
}
