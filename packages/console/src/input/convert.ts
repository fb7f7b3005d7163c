import { TenonError, type Command } from '@tenonjs/contracts';
import { didYouMean } from '../suggest.js';
import { parametersOf, type Parameter } from './parameters.js';

export type RawInput = Readonly<Record<string, unknown>>;

export interface Input {
  readonly args: Record<string, unknown>;
  readonly options: Record<string, unknown>;
}

const NUMBER_PATTERNS = { integer: /^[+-]?\d+$/, number: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i };
const EXPECTED = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  list: 'a list of texts',
};

/** The one place where input is checked, whether it comes from the command line or from code. */
export function convertInput(command: Command, raw: RawInput, helpHint: string): Input {
  const parameters = parametersOf(command);
  const keys = parameters.map(({ key }) => key);
  const given = new Map(Object.entries(raw).filter(([, value]) => value !== undefined));
  for (const key of given.keys()) {
    if (keys.includes(key)) continue;
    throw new TenonError('E_OPTION_UNKNOWN', `${command.name} has no argument or option "${key}".`, {
      hint: `${didYouMean(key, keys)}It takes: ${keys.join(', ') || 'nothing'}.`,
    });
  }
  const input: Input = { args: {}, options: {} };
  for (const parameter of parameters) {
    const values = parameter.kind === 'argument' ? input.args : input.options;
    values[parameter.key] = settle(command, parameter, given.get(parameter.key), helpHint);
  }
  return input;
}

/** Gives nothing when the value is not of the type. */
export function convertValue({ type }: Parameter, value: unknown): unknown {
  if (type === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (type === 'list') {
    const items = Array.from(Array.isArray(value) ? (value as unknown[]) : [value], asText);
    return items.includes(undefined) ? undefined : items;
  }
  const text = asText(value);
  if (text === undefined || type === 'string') return text;
  if (typeof type !== 'string') return type.includes(text) ? text : undefined;
  const fits = NUMBER_PATTERNS[type].test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER;
  return fits ? Number(text) : undefined;
}

function settle(command: Command, parameter: Parameter, given: unknown, helpHint: string): unknown {
  const { kind, label, type } = parameter;
  const code = kind === 'argument' ? 'E_ARGUMENT' : 'E_OPTION';
  if (given === undefined || (type === 'list' && Array.isArray(given) && given.length === 0)) {
    if (parameter.required) {
      throw new TenonError(`${code}_MISSING`, `${command.name} needs the ${kind} ${label}.`, {
        hint: helpHint,
      });
    }
    if (parameter.default !== undefined) return convertValue(parameter, parameter.default);
    if (type === 'list') return [];
    return type === 'boolean' ? false : undefined;
  }
  const value = convertValue(parameter, given);
  if (value !== undefined) return value;
  const expected = typeof type === 'string' ? EXPECTED[type] : `one of ${type.join(', ')}`;
  const suggestion = typeof type === 'string' ? '' : didYouMean(asText(given) ?? '', type);
  throw new TenonError(
    `${code}_INVALID`,
    `The ${kind} ${label} must be ${expected}, not ${describe(given)}.`,
    {
      hint: suggestion + helpHint,
    },
  );
}

function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'bigint' || Number.isFinite(value) ? String(value) : undefined;
}

function describe(value: unknown): string {
  const text = asText(value);
  if (text !== undefined) return `"${text.length > 60 ? `${text.slice(0, 60)}...` : text}"`;
  return Object(value) === value ? `this ${Array.isArray(value) ? 'list' : typeof value}` : String(value);
}
