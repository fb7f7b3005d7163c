import { TenonError } from '@tenonjs/contracts';
import type { FieldRules } from './compile-rules.js';
import type { Field } from './field-tree.js';
import { getOwn, setOwn } from './own-property.js';
import { fillWildcards, type Key, type Position } from './paths.js';
import { isPromise, type Outcome, type Step, type StepContext } from './step.js';
import { countOf, isBlank, isRecord } from './values.js';

export interface Failure {
  readonly keys: readonly Key[];
  readonly path: string;
  readonly rule: string;
  readonly message: string;
}

/** Stands in the output for a value whose steps are still running. */
class Pending {
  store: ((value: unknown) => void) | undefined;
  readonly outcome: Promise<Outcome>;
  readonly keys: readonly Key[];

  constructor(outcome: Promise<Outcome>, keys: readonly Key[]) {
    this.outcome = outcome;
    this.keys = keys;
    // It is awaited in turn, or never when an earlier one throws.
    outcome.catch(() => undefined);
  }
}

const EXCLUDED = Symbol('excluded');
/** A small body can hold a great many bad items, and the answer must not dwarf it. */
const MOST_FAILURES = 20_000;
/** Past this, a list that has failed is not looked into: its `max` must also bound the work. */
const MOST_ITEMS_AFTER_FAILURE = 1000;

export function needsAsync(path: string): TenonError {
  return new TenonError(
    'E_VALIDATOR_ASYNC',
    `${path ? `The field "${path}"` : 'The schema'} has an async rule.`,
    {
      hint: 'Use checkAsync or enforceAsync.',
    },
  );
}

/** One pass over one input. `output` means something only when there are no failures. */
export class Walk implements Position {
  readonly input: unknown;
  readonly wildcards: Key[] = [];
  memo: Map<unknown, unknown> | undefined;
  readonly failures: Failure[] = [];
  pending: Pending[] | undefined;
  output: unknown;
  readonly #checksBlanks: boolean;
  #turn: Promise<unknown> | undefined;

  constructor(root: Field, input: unknown, checksBlanks = false) {
    this.input = input;
    this.#checksBlanks = checksBlanks;
    if (root.rules) {
      this.output = this.#runSteps(root, root.rules.steps, input);
      if (this.output instanceof Pending) this.output.store = (value) => (this.output = value);
    } else if (isRecord(input) || (Array.isArray(input) && takesList(root, input))) {
      this.output = this.#inside(root, input) ?? {};
    } else this.#fail([], '', 'object', 'The input must be an object.');
  }

  async settle(): Promise<this> {
    for (const pending of this.pending ?? []) {
      const value = this.#read(await pending.outcome, pending.keys);
      pending.store?.(value);
    }
    return this;
  }

  /** Undefined when the field is left out or has failed. */
  #visit(field: Field, value: unknown): unknown {
    const failed = this.failures.length;
    const kept = field.rules ? this.#apply(field, field.rules, value) : undefined;
    if (kept === EXCLUDED) return undefined;
    if (!field.items && field.children.length === 0) return kept;
    if (this.failures.length > failed && (countOf(value) ?? 0) > MOST_ITEMS_AFTER_FAILURE) return undefined;
    // A parent is built anew from its children, so nothing in it reaches the output unchecked.
    const nested = this.#inside(field, value);
    if (nested || kept === undefined || (kept === null && field.rules?.isNullable)) return nested ?? kept;
    return field.items ? [] : {};
  }

  #inside(field: Field, container: unknown): object | undefined {
    if (field.items && Array.isArray(container)) return this.#list(field, container);
    let output: Record<string, unknown> | undefined;
    for (const child of field.children) {
      const kept = this.#visit(child, getOwn(container, child.key));
      if (kept !== undefined) store((output ??= {}), child.key, kept);
    }
    if (!field.items || !isRecord(container)) return output;
    output ??= {};
    for (const key of Object.keys(container)) {
      if (this.failures.length >= MOST_FAILURES) break;
      if (field.children.some((child) => child.key === key)) continue;
      const kept = this.#item(field.items, key, container[key]);
      if (kept !== undefined) store(output, key, kept);
    }
    return output;
  }

  #list({ items, children }: Field, list: readonly unknown[]): unknown[] {
    const output: unknown[] = [];
    for (let index = 0; index < list.length && this.failures.length < MOST_FAILURES; index++) {
      const named = children.length > 0 ? children.find(({ key }) => key === String(index)) : undefined;
      const kept = named ? this.#visit(named, list[index]) : this.#item(items as Field, index, list[index]);
      if (kept === undefined) continue;
      const place = output.push(kept) - 1;
      if (kept instanceof Pending) kept.store = (value) => (output[place] = value);
    }
    for (const child of children) if (getOwn(list, child.key) === undefined) this.#visit(child, undefined);
    return output;
  }

  #item(items: Field, key: Key, value: unknown): unknown {
    this.wildcards.push(key);
    const kept = this.#visit(items, value);
    this.wildcards.pop();
    // A row with no checked key keeps its place, so that the later rows keep their indexes.
    return kept === undefined && !items.rules && typeof value === 'object' ? (items.items ? [] : {}) : kept;
  }

  #apply(field: Field, rules: FieldRules, value: unknown): unknown {
    const isEmpty = value === undefined || (isBlank(value) && !this.#checksBlanks);
    const isSkipped = isEmpty || (value === null && rules.isNullable);
    let hasFailed = false;
    for (const check of rules.checks) {
      if (
        isSkipped &&
        (!check.checksPresence || (value === undefined && rules.isSometimes && !check.excludes))
      )
        continue;
      if (check.test(value, this)) continue;
      if (check.excludes) return EXCLUDED;
      const keys = fillWildcards(field.keys, this.wildcards);
      this.#fail(keys, keys === field.keys ? field.path : keys.join('.'), check.rule, check.message(value));
      if (check.checksPresence || rules.bails) return undefined;
      hasFailed = true;
    }
    if (hasFailed) return undefined;
    if (isEmpty) return rules.fillsAbsent ? this.#runSteps(field, rules.steps, undefined) : undefined;
    if (isSkipped) return null;
    const converted = rules.convert ? rules.convert(value) : value;
    return rules.steps.length === 0 ? converted : this.#runSteps(field, rules.steps, converted);
  }

  #runSteps(field: Field, steps: readonly Step[], value: unknown): unknown {
    const keys = fillWildcards(field.keys, this.wildcards);
    const inTurn: StepContext['inTurn'] = (work) => {
      const result = (this.#turn ?? Promise.resolve()).then(work);
      this.#turn = result;
      return result;
    };
    const outcome = proceed(steps, 0, { value }, { input: this.input, keys, inTurn });
    if (!isPromise(outcome)) return this.#read(outcome, keys);
    const pending = new Pending(outcome, keys);
    (this.pending ??= []).push(pending);
    return pending;
  }

  #read(outcome: Outcome, above: readonly Key[]): unknown {
    if ('value' in outcome) return outcome.value;
    for (const { keys: below = [], rule, message } of outcome) {
      const keys = [...above, ...below];
      this.#fail(keys, keys.join('.'), rule, message);
    }
    return undefined;
  }

  #fail(keys: readonly Key[], path: string, rule: string, text: string): void {
    const index = keys.find((key) => typeof key === 'number');
    const message =
      index === undefined
        ? text
        : text.replace(/:(index|position)\b/g, (_, word) => String(word === 'index' ? index : index + 1));
    this.failures.push({ keys, path, rule, message });
  }
}

/** An empty list also stands for an empty object, as PHP writes one. */
function takesList({ items, children }: Field, list: readonly unknown[]): boolean {
  return list.length === 0 || items !== undefined || children.some(({ key }) => /^\d+$/.test(key));
}

/** Each step may rely on those before it, so the first refusal is the last. */
function proceed(
  steps: readonly Step[],
  index: number,
  outcome: Outcome,
  context: StepContext,
): Outcome | Promise<Outcome> {
  const step = steps[index];
  if (!step || !('value' in outcome)) return outcome;
  const next = step(outcome.value, context);
  return isPromise(next)
    ? next.then((settled) => proceed(steps, index + 1, settled, context))
    : proceed(steps, index + 1, next, context);
}

function store(output: Record<string, unknown>, key: string, kept: unknown): void {
  setOwn(output, key, kept);
  if (kept instanceof Pending) kept.store = (value) => setOwn(output, key, value);
}
