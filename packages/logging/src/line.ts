import type { LogLevel } from '@tenonjs/contracts';
import type { AmbientContext } from '@tenonjs/contracts/context';
import { isError, JsonWriter, MAX_ITEMS, read, type Fields, type Keys } from './json-writer.js';

/** A key that `child` added, already written. */
export interface BoundField {
  readonly name: string;
  readonly json: string;
}

export interface LineSource {
  readonly keys: Keys;
  /** `,"channel":"name"`, or nothing. */
  readonly label: string;
  readonly bound: readonly BoundField[];
}

const NO_FIELDS: Fields = Object.freeze({});

let lastMillisecond = Number.NaN;
let lastStart = '';

function startAt(millisecond: number): string {
  if (millisecond !== lastMillisecond) {
    lastStart = `{"time":"${new Date(millisecond).toISOString()}","level":"`;
    lastMillisecond = millisecond;
  }
  return lastStart;
}

/** The UTC date of a line, as `YYYY-MM-DD`. */
export function dayOf(line: string): string {
  return line.slice('{"time":"'.length, '{"time":"YYYY-MM-DD'.length);
}

/**
 * One line of JSON in which no key is repeated. The types are not trusted: plain JavaScript passes
 * errors and other values as the message or the context.
 */
export function writeLine(
  { keys, label, bound }: LineSource,
  ambient: AmbientContext,
  time: number,
  level: LogLevel,
  message: unknown,
  context: unknown,
): string {
  const writer = new JsonWriter(keys);
  const own = fieldsOf(context, keys);
  const text = typeof message === 'string' ? writer.text(message) : textOf(message, writer);
  let line = `${startAt(time)}${level}","message":${text}${label}`;

  const { requestId, log } = ambient;
  if (requestId !== undefined && !isReplaced('requestId', bound, own) && !(log && gives(log, 'requestId'))) {
    line += `,"requestId":${writer.value(requestId)}`;
  }
  if (log) {
    for (const name of Object.keys(log)) if (!isReplaced(name, bound, own)) line += writer.field(log, name);
  }
  for (const { name, json } of bound) if (!gives(own, name)) line += json;
  if (typeof message !== 'string' && isError(message) && !isReplaced('error', bound, own)) {
    line += writer.field({ error: message }, 'error');
  }

  if (own === NO_FIELDS) return `${line}}`;
  writer.enter(own);
  const names = Object.keys(own);
  const count = Math.min(names.length, MAX_ITEMS);
  for (let index = 0; index < count; index++) line += writer.field(own, names[index]!);
  return names.length > count ? `${line},"...":"[${names.length - count} more]"}` : `${line}}`;
}

/** The context is read now, so that each line only has to append it. */
export function bind(source: LineSource, context: unknown): LineSource {
  const writer = new JsonWriter(source.keys);
  const fields = fieldsOf(context, source.keys);
  const bound = source.bound.filter(({ name }) => !gives(fields, name));
  writer.enter(fields);
  for (const name of Object.keys(fields).slice(0, MAX_ITEMS)) {
    const json = writer.field(fields, name);
    if (json !== '') bound.push({ name, json });
  }
  return { keys: source.keys, label: source.label, bound };
}

function gives(fields: Fields, name: string): boolean {
  return Object.hasOwn(fields, name) && read(fields, name) !== undefined;
}

function isReplaced(name: string, bound: readonly BoundField[], own: Fields): boolean {
  for (const field of bound) if (field.name === name) return true;
  return gives(own, name);
}

function textOf(message: unknown, writer: JsonWriter): string {
  if (message === undefined) return '""';
  const json = writer.value(isError(message) ? message.message : message);
  return json.startsWith('"') ? json : JSON.stringify(json);
}

function fieldsOf(context: unknown, keys: Keys): Fields {
  if (context === undefined || context === null) return NO_FIELDS;
  try {
    const isPlain = Object.getPrototypeOf(context) === Object.prototype;
    if (isPlain && (context as Fields).toJSON === undefined) return context as Fields;
    if (isError(context)) return { error: context };
  } catch {
    // The writer says that it is unreadable.
  }
  const clean: unknown = JSON.parse(new JsonWriter(keys).value(context));
  const isObject = typeof clean === 'object' && clean !== null && !Array.isArray(clean);
  return isObject ? (clean as Fields) : { context: clean };
}
