import { TenonError, type SchemaOutput, type SchemaResult, type StandardSchema } from '@tenonjs/contracts';
import { compileRules } from './compile-rules.js';
import { declare, type Declarations } from './declarations.js';
import { buildFieldTree, createField, fieldsOf, type Field } from './field-tree.js';
import { describeField, type Description } from './json-schema.js';
import { checkDefaults, mergeOptions } from './options.js';
import { setOwn } from './own-property.js';
import { autoParse, compileDefaults } from './prepare-input.js';
import type { CheckRules } from './rule-output.js';
import { isSchema } from './schema-step.js';
import { ValidationError } from './validation-error.js';
import type {
  JsonSchema,
  JsonSchemaOptions,
  Rules,
  RuleValidator,
  ValidationResult,
  Validator,
  ValidatorOptions,
} from './validator.js';
import { needsAsync, Walk } from './walk.js';

const NO_ERRORS = Object.freeze({});
const NO_ISSUES = Object.freeze([]);
const TARGETS = ['draft-2020-12', 'draft-07'];

/** Parses the rules once, and throws for one that is unknown or has unusable parameters. */
export function createValidator<S extends StandardSchema>(
  schema: S,
  options?: Pick<ValidatorOptions, 'messages' | 'attributes' | 'defaults'>,
): Validator<SchemaOutput<S>>;
export function createValidator<const R extends Rules, Custom extends string = never>(
  rules: R & NoInfer<CheckRules<R, Custom>>,
  options?: ValidatorOptions<Custom>,
): RuleValidator<R, Custom>;
export function createValidator(rules: Rules | StandardSchema, given: ValidatorOptions = {}): unknown {
  const options = mergeOptions({}, given);
  if (!isSchema(rules)) return fromDeclarations(declare(rules), options);
  const root = createField([]);
  root.rules = compileRules('', { marker: undefined, rules: [rules] }, new Map(), options);
  return fromTree(root, options);
}

function fromDeclarations(declared: Declarations, options: ValidatorOptions): unknown {
  checkDefaults(options, declared);
  return {
    ...fromTree(buildFieldTree(declared, options), options),
    extend: (rules: Rules, { overwrite, ...added }: ValidatorOptions & { overwrite?: boolean } = {}) =>
      fromDeclarations(declare(rules, declared, overwrite), mergeOptions(options, added)),
  };
}

function fromTree(
  root: Field,
  { defaults = {} }: ValidatorOptions,
): Validator<unknown> & { '~async': boolean } {
  const fill = Object.keys(defaults).length > 0 ? compileDefaults(defaults) : undefined;
  const lookup = fieldsOf(root).find((field) => field.rules?.looksUp);
  const start = (input: unknown): Walk => new Walk(root, fill ? fill(input) : input);

  function check(input: unknown): ValidationResult<unknown> {
    if (lookup) throw needsAsync(lookup.path);
    const walk = start(input);
    if (walk.pending) throw needsAsync(walk.pending[0]?.keys.join('.') ?? '');
    return resultOf(walk);
  }

  async function checkAsync(input: unknown): Promise<ValidationResult<unknown>> {
    const walk = start(input);
    return resultOf(walk.pending ? await walk.settle() : walk);
  }

  function validate(input: unknown): SchemaResult<unknown> | Promise<SchemaResult<unknown>> {
    const walk = start(input);
    return walk.pending ? walk.settle().then(standardResultOf) : standardResultOf(walk);
  }

  function describe(side: Description['side'], target: string, options: JsonSchemaOptions = {}): JsonSchema {
    if (TARGETS.includes(target))
      return describeField(root, { side, target, defaults, convert: options.convert });
    throw new TenonError('E_OPTION_INVALID', `A validator cannot describe itself as "${target}".`, {
      hint: `The targets are: ${TARGETS.join(', ')}.`,
    });
  }

  return {
    check,
    checkAsync,
    checkParsed: (input, fields) => check(autoParse(input, fields)),
    enforce: (input, options) => dataOf(check(input), options?.errorMessage),
    enforceAsync: async (input, options) => dataOf(await checkAsync(input), options?.errorMessage),
    enforceParsed: (input, fields) => dataOf(check(autoParse(input, fields))),
    description: 'valid under its rules',
    matches: (value) => check(value).ok,
    toJsonSchema: (options) => describe('input', 'draft-2020-12', options),
    '~async': lookup !== undefined,
    '~standard': {
      version: 1,
      vendor: 'tenon',
      validate,
      jsonSchema: {
        input: ({ target, libraryOptions }) => describe('input', target, libraryOptions),
        output: ({ target, libraryOptions }) => describe('output', target, libraryOptions),
      },
    },
  };
}

function dataOf(result: ValidationResult<unknown>, errorMessage?: string): unknown {
  if (!result.ok) throw new ValidationError(result, errorMessage);
  return result.data;
}

function standardResultOf({ failures, output }: Walk): SchemaResult<unknown> {
  if (failures.length === 0) return { value: output };
  return { issues: failures.map(({ keys, rule, message }) => ({ message, path: keys, rule })) };
}

function resultOf({ failures, output }: Walk): ValidationResult<unknown> {
  if (failures.length === 0) return { ok: true, data: output, errors: NO_ERRORS, issues: NO_ISSUES };
  const errors: Record<string, string[]> = {};
  const issues = failures.map(({ path, rule, message }) => {
    if (Object.hasOwn(errors, path)) errors[path]?.push(message);
    else setOwn(errors, path, [message]);
    return { path, rule, message };
  });
  return { ok: false, data: undefined, errors, issues };
}
