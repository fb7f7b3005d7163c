import { TenonError, type Command } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { convertValue } from './convert.js';
import { flagsOf, parametersOf, type Parameter } from './parameters.js';

const SETTINGS = ['description', 'type', 'default'];
const TYPES: readonly unknown[] = ['string', 'integer', 'number', 'list', 'boolean'];

/** Refuses a declaration that could not work, when it is added and not when someone first types it. */
export function checkCommand(command: Command): void {
  const fault = findFault(command);
  if (fault === undefined) return;
  throw new TenonError('E_COMMAND_INVALID', `The command "${command?.name}" is not valid: ${fault}.`, {
    hint: 'Correct its declaration. defineCommand() checks most of it at compile time.',
  });
}

function findFault(command: Command): string | undefined {
  if (typeof command?.handle !== 'function') return 'it has no handle function';
  if (typeof command.name !== 'string' || !/^[\p{L}\d][\p{L}\d_.:-]*$/u.test(command.name)) {
    return 'a name holds only letters, digits, ":", "-", "_" and "."';
  }
  if (typeof command.description !== 'string') return 'it has no description';
  const declared = [
    ['argument', command.arguments, ['optional']],
    ['option', command.options, ['required', 'short']],
  ] as const;
  for (const [kind, inputs, settings] of declared) {
    for (const [key, input] of Object.entries<unknown>(inputs ?? {})) {
      if (!/^[a-z][\w-]*$/i.test(key)) return `the key "${key}" is not a word`;
      if (typeof input !== 'object' || input === null) return `"${key}" is not declared with an object`;
      refuseUnknownOptions(`The ${kind} "${key}" of ${command.name}`, input, [...SETTINGS, ...settings]);
    }
  }
  const parameters = parametersOf(command);
  return parameters.map(findTypeFault).find(Boolean) ?? findOrderFault(parameters) ?? findClash(parameters);
}

function findTypeFault(parameter: Parameter): string | undefined {
  const { kind, label, type, short } = parameter;
  const isChoice =
    Array.isArray(type) && type.length > 0 && type.every((choice) => typeof choice === 'string');
  if (!isChoice && !TYPES.includes(type)) return `${label} has an unknown type`;
  if (type === 'boolean' && kind === 'argument') return `${label} is boolean, which only an option can be`;
  if (short !== undefined && !/^[a-z]$/i.test(short)) return `the short flag of ${label} is not one letter`;
  if (parameter.default !== undefined && convertValue(parameter, parameter.default) === undefined) {
    return `the default of ${label} is not of its type`;
  }
  return undefined;
}

function findOrderFault(parameters: readonly Parameter[]): string | undefined {
  let previous: Parameter | undefined;
  for (const argument of parameters.filter(({ kind }) => kind === 'argument')) {
    if (previous?.type === 'list') return `the list ${previous.label} is not the last argument`;
    if (previous?.required === false && argument.required)
      return `${argument.label} follows an optional argument`;
    previous = argument;
  }
  return undefined;
}

/** `call()` takes arguments and options in one object, so they cannot share a key either. */
function findClash(parameters: readonly Parameter[]): string | undefined {
  const taken = new Set(['--help', '--no-interaction']);
  for (const parameter of parameters) {
    const flags = parameter.kind === 'option' ? flagsOf(parameter) : [];
    for (const name of [
      `"${parameter.key}"`,
      ...flags,
      ...(parameter.short ? [`-${parameter.short}`] : []),
    ]) {
      if (taken.has(name)) return `${name} is already in use`;
      taken.add(name);
    }
  }
  return undefined;
}
