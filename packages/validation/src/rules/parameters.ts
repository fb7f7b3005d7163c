import { numberOf } from '../values.js';
import type { RuleUse } from './rule.js';

const ITEM = /,(?: *"((?:[^"]|"")*)"(?=,|$)|([^,]*))/gy;

export function noParameters({ parameters, refuse }: RuleUse): void {
  if (parameters !== undefined) refuse('takes no parameters', 'Remove the colon and what follows it.');
}

/** True for `integer:strict`, and false for `integer`. */
export function hasFlag({ parameters, refuse }: RuleUse, flag: string): boolean {
  if (parameters === undefined || parameters === flag) return parameters === flag;
  return refuse(`takes only the parameter "${flag}"`, `Write :${flag}, or no parameter.`);
}

/** One line of CSV: an item that holds a comma goes in double quotes. */
export function listParameters({ parameters, refuse }: RuleUse, example: string): string[] {
  if (!parameters) return refuse('needs parameters', `For example: ${example}.`);
  return splitList(parameters);
}

export function splitList(parameters: string): string[] {
  return [...`,${parameters}`.matchAll(ITEM)].map(
    ([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain,
  );
}

export function numberParameters(use: RuleUse, count: number, example: string): number[] {
  const numbers = listParameters(use, example).map(numberOf);
  if (numbers.length === count && numbers.every((number) => number !== undefined)) return numbers;
  return use.refuse(count === 1 ? 'needs one number' : `needs ${count} numbers`, `For example: ${example}.`);
}

export function oneParameter(use: RuleUse, example: string): string {
  const [only = '', ...rest] = listParameters(use, example);
  return rest.length === 0 ? only : use.refuse('takes one parameter', `For example: ${example}.`);
}

export function flagsOf(use: RuleUse, known: readonly string[]): string[] {
  const flags = use.parameters?.split(',') ?? [];
  if (flags.every((flag) => known.includes(flag))) return flags;
  return use.refuse('has a parameter that it does not know', `Its parameters are: ${known.join(', ')}.`);
}
