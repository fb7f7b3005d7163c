import {
  GraphQLBoolean,
  GraphQLError,
  GraphQLFloat,
  GraphQLID,
  GraphQLInt,
  GraphQLScalarType,
  GraphQLString,
  Kind,
  valueFromASTUntyped,
} from 'graphql';
import { wrapType, type TypeRef } from './type-ref.js';

const ISO_INSTANT = /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)$/;
const INTEGER = /^-?\d{1,100}$/;

function toDate(value: unknown): Date | undefined {
  if (Object.prototype.toString.call(value) === '[object Date]') {
    return Number.isNaN((value as Date).getTime()) ? undefined : (value as Date);
  }
  const day = typeof value === 'string' ? ISO_INSTANT.exec(value)?.[1] : undefined;
  // Date would turn 30 February into a day of March.
  return day && toDate(new Date(day))?.toISOString().startsWith(day)
    ? toDate(new Date(value as string))
    : undefined;
}

function toBigInt(value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value;
  const isWhole = Number.isSafeInteger(value) || (typeof value === 'string' && INTEGER.test(value));
  return isWhole ? BigInt(value as string) : undefined;
}

function toBytes(value: unknown): Buffer | undefined {
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  const bytes = typeof value === 'string' ? Buffer.from(value, 'base64') : undefined;
  return bytes?.toString('base64') === value ? bytes : undefined;
}

/** A scalar that travels as text. `read` takes both a client's text and a resolver's value. */
function textScalar<Output, Input>(
  name: string,
  form: string,
  read: (value: unknown) => Input | undefined,
  write: (value: Input) => string,
): TypeRef<Output, Input> {
  const parseValue = (value: unknown): Input => {
    const parsed = read(value);
    if (parsed === undefined) throw new GraphQLError(`${name} cannot represent this value. It is ${form}.`);
    return parsed;
  };
  return wrapType(
    new GraphQLScalarType({
      name,
      description: `${form[0]!.toUpperCase()}${form.slice(1)}.`,
      serialize: (value) => write(parseValue(value)),
      parseValue,
      // The digits of a whole number are kept as they were written, which a float would not do.
      parseLiteral: (node) => parseValue(node.kind === Kind.INT ? node.value : valueFromASTUntyped(node)),
    }),
  );
}

/** The scalars. The last four enter a schema only if it uses them. */
export const t = Object.freeze({
  id: wrapType<string | number, string>(GraphQLID),
  string: wrapType<string>(GraphQLString),
  int: wrapType<number>(GraphQLInt),
  float: wrapType<number>(GraphQLFloat),
  boolean: wrapType<boolean>(GraphQLBoolean),
  dateTime: textScalar<Date | string, Date>(
    'DateTime',
    'an instant in ISO 8601 with a zone, such as 2030-01-31T09:30:00Z',
    toDate,
    (date) => date.toISOString(),
  ),
  bigInt: textScalar<bigint | number | string, bigint>('BigInt', 'a whole number, as text', toBigInt, String),
  bytes: textScalar<Uint8Array, Buffer>('Bytes', 'binary data in Base64', toBytes, (bytes) =>
    bytes.toString('base64'),
  ),
  json: wrapType<unknown>(new GraphQLScalarType({ name: 'JSON', description: 'Any JSON value.' })),
});
