import { TenonError } from '@tenonjs/contracts';
import { ambient } from './ambient.js';
import { splitRule, type Declaration, type Declarations } from './declarations.js';
import { lookupStep } from './lookup-step.js';
import { checkCustomRule } from './options.js';
import { getOwn } from './own-property.js';
import { keysOf } from './paths.js';
import { RULES } from './rules/catalogue.js';
import { ACCEPTED } from './rules/conditions.js';
import { listParameters } from './rules/parameters.js';
import { checkThat, type Check, type OutputType, type RuleDefinition, type RuleUse } from './rules/rule.js';
import { hasDefault, isAlwaysAsync, isSchema, schemaStep, type SchemaWording } from './schema-step.js';
import { confirmStep, isMatcher, matcherStep, predicateStep, type Refusal, type Step } from './step.js';
import type { CustomRule, Rule, ValidatorOptions } from './validator.js';
import { isBlank, isDate } from './values.js';
import { chosenMessage, fillMessage, labelOf } from './wording.js';

export interface NamedCheck extends Check {
  readonly rule: string;
  /** It runs even for an absent or blank value, and its failure is the field's last. */
  readonly checksPresence: boolean;
  readonly excludes: boolean;
}

/** A field's rules, ready to run. */
export interface FieldRules {
  readonly declaration: Declaration;
  readonly checks: readonly NamedCheck[];
  readonly steps: readonly Step[];
  readonly isNullable: boolean;
  readonly isSometimes: boolean;
  readonly bails: boolean;
  /** It has a rule that is known to be async, whatever the input. */
  readonly looksUp: boolean;
  /** Its schema has a default, so it also runs for an absent value. */
  readonly fillsAbsent: boolean;
  /** Gives a value that has passed the type that `RuleOutput` promises. */
  readonly convert: ((value: unknown) => unknown) | undefined;
}

/** When a field's rules name several types, the first of these wins. `RuleOutput` has the same order. */
const CONVERSIONS: readonly (readonly [OutputType, FieldRules['convert']])[] = [
  ['string', undefined],
  // Adding zero turns -0 into 0.
  ['number', (value) => Number(value) + 0],
  ['boolean', (value) => ACCEPTED.has(value)],
  ['kept', undefined],
  [
    'text',
    (value) => (typeof value === 'string' ? value : isDate(value) ? value.toISOString() : String(value)),
  ],
];

/** The marker `*`. Unlike the rule `required`, it takes an empty list. */
const GIVEN: RuleDefinition = {
  checksPresence: true,
  build: (use) => checkThat(use, 'is required', (value) => value != null && !isBlank(value)),
};

export function compileRules(
  name: string,
  declaration: Declaration,
  all: Declarations,
  options: ValidatorOptions,
): FieldRules {
  const has = (rule: string): boolean => parametersOf(declaration, rule) !== undefined;
  const subject = `The ${labelOf(name, options)} field`;
  const field = {
    subject,
    keys: keysOf(name),
    isNumeric: has('integer') || has('numeric') || has('decimal'),
    isCollection: has('array') || has('list'),
    dateFormats: [] as string[],
    allowsSvg: parametersOf(declaration, 'image') === 'allow_svg',
  };
  const useOf = (rule: string, parameters: string | undefined): RuleUse => ({
    parameters,
    field,
    dns: options.dns,
    labelOf: (other) => labelOf(other, options),
    isDeclared: (other) => all.has(other),
    ruleOf: (other, wanted) => parametersOf(all.get(other), wanted),
    refuse(reason, hint, cause) {
      const message = `The rule "${rule}" of the field "${name}" ${reason}.`;
      throw new TenonError('E_RULE_INVALID', message, cause ? { hint, cause } : { hint });
    },
  });
  const listOf = (use: RuleUse): string[] => (use.parameters ? listParameters(use, '') : []);
  const refusal = (rule: string, template: string, parameters: string[] = []): Refusal => {
    const chosen = chosenMessage(name, rule, options);
    return {
      rule,
      message: chosen === undefined ? template : fillMessage(chosen, name, parameters, options, rule),
    };
  };
  field.dateFormats = listOf(useOf('date_format', parametersOf(declaration, 'date_format')));

  const checks: NamedCheck[] = [];
  const steps: Step[] = [];
  const types = new Set<OutputType | undefined>();
  let looksUp = has('unique') || has('exists') || declaration.rules.some(isAlwaysAsync);

  function addCheck(rule: string, definition: RuleDefinition, use: RuleUse): void {
    types.add(definition.output);
    const check = definition.build(use);
    if (!check) return;
    const chosen = refusal(rule, '', listOf(use)).message;
    if (check.confirm) {
      looksUp = true;
      steps.push(confirmStep(check.confirm, { rule, message: chosen || check.message(undefined) }));
    }
    // One shape for every check keeps the loop that runs them fast.
    checks.push({
      rule,
      test: check.test,
      message: chosen ? () => chosen : check.message,
      normalize: check.normalize,
      checksPresence: definition.checksPresence ?? false,
      excludes: definition.excludes ?? false,
    });
  }

  function customStep(rule: string, custom: CustomRule, parameters: string[]): Step {
    if (isMatcher(custom))
      return matcherStep(custom, refusal(rule, `${subject} must be ${custom.description}.`));
    if (typeof custom === 'function')
      return predicateStep(custom, parameters, refusal(rule, `${subject} is not valid.`, parameters));
    return predicateStep(
      custom.test,
      parameters,
      refusal(rule, fillMessage(custom.message, name, parameters, options), parameters),
    );
  }

  function add(given: Rule): unknown {
    if (isSchema(given)) return steps.push(schemaStep(given, schemaWording(name, options)));
    if (typeof given !== 'string') return steps.push(customStep(ruleNameOf(given), given, []));
    const { name: rule, parameters } = splitRule(given);
    const use = useOf(rule, parameters);
    const registered = ambient.rule?.(rule);
    if (registered !== undefined) checkCustomRule(rule, registered);
    if (Object.hasOwn(RULES, rule)) return addCheck(rule, RULES[rule as keyof typeof RULES], use);
    if (rule === 'unique' || rule === 'exists') {
      const message = `${subject} ${rule === 'unique' ? 'has a value that is already taken' : 'refers to nothing that exists'}.`;
      return steps.push(lookupStep(use, refusal(rule, message), options.presence));
    }
    const custom = (getOwn(options.customRules, rule) as CustomRule | undefined) ?? registered;
    if (!custom) throw unknownRule(name, rule);
    return steps.push(customStep(rule, custom, listOf(use)));
  }

  if (declaration.marker === '!') addCheck('missing', RULES.missing, useOf('missing', undefined));
  declaration.rules.forEach(add);
  if (declaration.marker === '*') addCheck('required', GIVEN, useOf('required', undefined));
  // An exclusion spares only the rules after it, so there the written order matters.
  if (!checks.some((check) => check.excludes))
    checks.sort((a, b) => Number(b.checksPresence) - Number(a.checksPresence));

  const toType = CONVERSIONS.find(([type]) => types.has(type))?.[1];
  const normalize = checks.find((check) => check.normalize)?.normalize;
  return {
    declaration,
    checks,
    steps,
    isNullable: has('nullable'),
    isSometimes: has('sometimes'),
    bails: has('bail'),
    looksUp,
    fillsAbsent: steps.length === 1 && declaration.rules.some(hasDefault),
    convert: normalize && toType ? (value) => toType(normalize(value)) : (normalize ?? toType),
  };
}

/** Undefined without that rule, and empty when it has no parameters. */
export function parametersOf(declaration: Declaration | undefined, rule: string): string | undefined {
  const found = declaration?.rules.find((text) => typeof text === 'string' && splitRule(text).name === rule);
  return typeof found === 'string' ? (splitRule(found).parameters ?? '') : undefined;
}

function ruleNameOf(given: CustomRule): string {
  if (!isMatcher(given)) return 'predicate';
  return '~member' in given ? 'enum' : 'matcher';
}

function schemaWording(name: string, options: ValidatorOptions): SchemaWording {
  const nameOf = (keys: readonly (string | number)[]): string =>
    [name, ...keys.map((key) => (typeof key === 'number' ? '*' : key))].filter(Boolean).join('.');
  return {
    subject: (keys) => (nameOf(keys) ? `The ${labelOf(nameOf(keys), options)} field` : 'The input'),
    chosen(keys, rule) {
      const template = chosenMessage(nameOf(keys), rule, options);
      return template && fillMessage(template, nameOf(keys), [], options);
    },
  };
}

function unknownRule(field: string, rule: string): TenonError {
  const advice = rule.includes('|')
    ? 'In an array, each entry is one rule.'
    : 'A regex that holds a | needs an array of rules.';
  return new TenonError('E_RULE_UNKNOWN', `The field "${field}" has the unknown rule "${rule}".`, {
    hint:
      rule === 'enum'
        ? "Write ['required', enumOf(Status)]."
        : `Check its spelling, or define it in the option "customRules". ${advice}`,
  });
}
