import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidSchema } from '../errors.js';
import {
  checkNames,
  DERIVED_OPTIONS,
  deriveFields,
  nestedName,
  type DerivedOptions,
  type ExtraFields,
  type Member,
} from './derived-fields.js';
import { field, type AnyField } from './fields.js';
import { inputType, type Inputs, type Lazy } from './inputs.js';
import { enumType, objectType, type ObjectOptions } from './output-types.js';
import { t } from './scalars.js';
import type { AnyType, InputType, OutputType } from './type-ref.js';

interface Column {
  readonly name: string;
  readonly kind: string;
  readonly isKey: boolean;
  readonly isNullable: boolean;
  readonly isOptional: boolean;
  readonly isFillable: boolean;
  readonly isHidden: boolean;
  readonly hasCast: boolean;
  readonly values?: readonly string[];
}

interface Description {
  readonly name: string;
  readonly columns: readonly Column[];
}

/** The part of a model class of `@tenonjs/orm` that is used here. */
interface DescribedModel<M> {
  new (): M;
  describe(): Description;
}

type ColumnName<M> = M extends { readonly '~schema': { readonly values: infer Values } }
  ? keyof Values & string
  : keyof M & string;

type Fillable<M> = M extends {
  readonly '~schema': { readonly inputs: infer I; readonly fillable: infer F; readonly hidden: infer H };
}
  ? Pick<I, Exclude<F, H> & keyof I>
  : Record<string, unknown>;

type RequiredName<M> = M extends { readonly '~schema': { readonly required: infer R } } ? R : never;

type ModelInput<M, Hidden extends string, IsPartial> = Partial<Omit<Fillable<M>, Hidden>> &
  (IsPartial extends true
    ? unknown
    : Pick<Fillable<M>, Exclude<RequiredName<M>, Hidden> & keyof Fillable<M>>);

/** So that an application's declarations need not name the ORM's private types. */
type Flat<T> = T extends unknown ? { [Name in keyof T]: T[Name] } : never;

const KINDS: Readonly<Record<string, AnyType>> = {
  integer: t.int,
  bigInteger: t.bigInt,
  float: t.float,
  boolean: t.boolean,
  timestamp: t.dateTime,
  json: t.json,
  binary: t.bytes,
};

/** A schema may hold a name once, so a model's type and its inputs share each enum. */
const enums = new WeakMap<object, Map<string, AnyType>>();

function describe(Model: DescribedModel<unknown>): Description {
  if (typeof Model?.describe === 'function') return Model.describe();
  throw invalidSchema('A model class is needed here.', 'Give a class that extends model() of @tenonjs/orm.');
}

function typeOf(Model: DescribedModel<unknown>, column: Column): AnyType {
  if (column.hasCast) return t.json;
  if (column.isKey) return t.id;
  if (!column.values) return KINDS[column.kind] ?? t.string;
  const made = enums.get(Model) ?? new Map<string, AnyType>();
  const type =
    made.get(column.name) ?? enumType(nestedName(Model.describe().name, column.name), column.values);
  enums.set(Model, made.set(column.name, type));
  return type;
}

/** An object type with a field for each column that the model does not hide. */
export function modelType<M extends object>(
  Model: DescribedModel<M>,
  options: DerivedOptions<ColumnName<NoInfer<M>>> &
    Pick<ObjectOptions, 'interfaces'> & {
      readonly name?: string | undefined;
      readonly fields?: ExtraFields<NoInfer<M>> | undefined;
    } = {},
): OutputType<M> {
  refuseUnknownOptions('modelType()', options, [...DERIVED_OPTIONS, 'name', 'interfaces']);
  const { name: modelName, columns } = describe(Model);
  const { name = modelName, description, interfaces } = options;
  checkNames(
    name,
    columns.map((column) => column.name),
    options,
  );
  const members = columns.map((column): Member => {
    // ID does not take a bigint in graphql 16.
    const asText = (type: AnyType): AnyField =>
      field(type as OutputType<string>, {
        resolve: (row: Record<string, bigint>) => String(row[column.name]),
      });
    return {
      name: column.name,
      isHidden: column.isHidden,
      type: () => (column.isNullable ? typeOf(Model, column).nullable() : typeOf(Model, column)),
      toField: column.isKey && column.kind === 'bigInteger' && !column.hasCast ? asText : undefined,
    };
  });
  const type = objectType(name, {
    description,
    interfaces,
    isTypeOf: (value) => value instanceof Model,
    fields: () => deriveFields(name, 'output', members, options),
  });
  return type as AnyType as OutputType<M>;
}

/** An input with a field for each column that is fillable and not hidden. `partial` makes all of them optional. */
export function modelInput<
  M extends object,
  Hidden extends ColumnName<M> = never,
  IsPartial extends boolean = false,
  Extra extends Inputs = {},
>(
  Model: DescribedModel<M>,
  options: Omit<DerivedOptions<ColumnName<NoInfer<M>>>, 'hidden'> & {
    readonly name?: string | undefined;
    readonly hidden?: readonly Hidden[] | undefined;
    readonly partial?: IsPartial | undefined;
    readonly fields?: Lazy<Extra> | undefined;
  } = {},
): InputType<
  Flat<
    ModelInput<M, Hidden | (keyof Extra & string), IsPartial> & {
      [Name in keyof Extra]: Extra[Name]['~input'];
    }
  >
> {
  refuseUnknownOptions('modelInput()', options, [...DERIVED_OPTIONS, 'name', 'partial']);
  const { name: modelName, columns } = describe(Model);
  const { partial, name = `${modelName}${partial ? 'Patch' : 'Input'}`, description } = options;
  checkNames(
    name,
    columns.map((column) => column.name),
    options,
  );
  const members = columns.map((column): Member => ({
    name: column.name,
    isHidden: column.isHidden || !column.isFillable,
    type: () => (partial || column.isOptional ? typeOf(Model, column).nullable() : typeOf(Model, column)),
  }));
  const fields = (): Inputs => deriveFields(name, 'input', members, options) as Inputs;
  return inputType(name, { description, fields }) as InputType<never>;
}
