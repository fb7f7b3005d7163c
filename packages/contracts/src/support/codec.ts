import type { AsyncCodec, Codec, CodecType, Encoded } from '../codec.js';
import { TenonError } from '../error.js';

/** What JSON lacks is stored as `{ $type, value }`. A stored type can be added, but never changed. */
const TYPE = '$type';
const MAX_DEPTH = 100;
const NUMBERS_BEYOND_JSON = new Set<unknown>(['NaN', 'Infinity', '-Infinity', '-0']);

/** An object key, an index, or a step that is already spelled out. */
type Step = string | number | { readonly text: string };

class Encoder {
  readonly #name: string;
  readonly #types: readonly CodecType[];
  readonly #path: Step[] = [];
  readonly #ancestors: object[] = [];

  constructor(name: string, types: readonly CodecType[]) {
    this.#types = types;
    this.#name = name;
  }

  encode(value: unknown): Encoded {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return typed('Number', '-0');
        return Number.isFinite(value) ? value : typed('Number', String(value));
      case 'bigint':
        return typed('BigInt', String(value));
      case 'undefined':
        return typed('Undefined', null);
      case 'object': {
        if (value === null) return null;
        if (this.#ancestors.includes(value)) throw this.#refusal('refers to an object that holds it');
        if (this.#ancestors.length === MAX_DEPTH) throw this.#refusal(`is over ${MAX_DEPTH} levels deep`);
        this.#ancestors.push(value);
        const encoded = this.#object(value);
        this.#ancestors.pop();
        return encoded;
      }
      default:
        throw this.#refusal(`is a ${typeof value}`);
    }
  }

  #object(value: object): Encoded {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === null || Object.getPrototypeOf(prototype) === null) return this.#record(value);

    // By name and tag, since `instanceof` admits subclasses and refuses values from another realm.
    const className = prototype.constructor?.name;
    const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (tag === 'Uint8Array' && (className === tag || className === 'Buffer')) {
      const { buffer, byteOffset, length } = value as Uint8Array;
      return typed(className, Buffer.from(buffer, byteOffset, length).toString('base64'));
    }
    switch (className === tag ? tag : undefined) {
      case 'Array':
        return Array.from(value as unknown[], (item, index) => this.#at(index, item));
      case 'Date':
        if (Number.isNaN((value as Date).getTime())) throw this.#refusal('is an invalid date');
        return typed('Date', (value as Date).toISOString());
      case 'Set':
        return typed(
          'Set',
          Array.from(value as Set<unknown>, (item, index) => this.#at({ text: `.values()[${index}]` }, item)),
        );
      case 'Map':
        return typed(
          'Map',
          Array.from(value as Map<unknown, unknown>, ([key, item], index) => [
            this.#at({ text: `.keys()[${index}]` }, key),
            this.#at({ text: `.values()[${index}]` }, item),
          ]),
        );
      default:
        return this.#instance(value, className);
    }
  }

  #instance(value: object, className: string | undefined): Encoded {
    const type = this.#types.find((candidate) => candidate.matches(value));
    if (!type) throw this.#refusal(`is an instance of ${className || 'a class'}`);
    let data: unknown;
    try {
      data = type.encode(value);
    } catch (cause) {
      const { message, hint } = cause as TenonError;
      throw new TenonError('E_VALUE_UNSTORABLE', `Cannot store ${this.#place()}: ${message}`, {
        hint,
        cause,
      });
    }
    return typed(type.name, this.encode(data));
  }

  #record(value: object): Encoded {
    for (const key of Object.getOwnPropertySymbols(value)) {
      if (Object.prototype.propertyIsEnumerable.call(value, key))
        throw this.#refusal('has a symbol as a key');
    }
    const entries = Object.entries(value).map(([key, item]) => [key, this.#at(key, item)] as const);
    return Object.hasOwn(value, TYPE) ? typed('Object', entries) : Object.fromEntries(entries);
  }

  #at(step: Step, value: unknown): Encoded {
    this.#path.push(step);
    const encoded = this.encode(value);
    this.#path.pop();
    return encoded;
  }

  #place(): string {
    const path = this.#path.map((step) => {
      if (typeof step === 'object') return step.text;
      return typeof step === 'string' && /^[\w$]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`;
    });
    return this.#name + path.join('');
  }

  #refusal(reason: string): TenonError {
    return new TenonError('E_VALUE_UNSTORABLE', `Cannot store ${this.#place()}: it ${reason}.`, {
      hint: 'Use JSON values, undefined, BigInt, Date, Map, Set, Buffer or Uint8Array. For anything else, store its id or its data.',
    });
  }
}

function typed(type: string, value: Encoded): Encoded {
  return { [TYPE]: type, value };
}

interface Reader {
  readonly types: readonly CodecType[];
  revive(type: CodecType, data: unknown): unknown;
}

function decode(encoded: Encoded, depth: number, reader: Reader): unknown {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  if (depth > MAX_DEPTH) throw unreadable(`it is over ${MAX_DEPTH} levels deep`);
  const inner = (item: Encoded): unknown => decode(item, depth + 1, reader);
  if (Array.isArray(encoded)) return encoded.map(inner);

  const record = encoded as Readonly<Record<string, Encoded>>;
  if (!Object.hasOwn(record, TYPE)) {
    return Object.fromEntries(Object.entries(record).map(([key, item]) => [key, inner(item)]));
  }
  const { [TYPE]: type, value } = record;
  if (typeof type !== 'string') throw unreadable(`its ${TYPE} is not text`);
  if (type === 'Undefined') return undefined;
  if (typeof value === 'string') {
    if (type === 'Number' && NUMBERS_BEYOND_JSON.has(value)) return Number(value);
    if (type === 'BigInt' && /^-?\d+$/.test(value)) return BigInt(value);
    if (type === 'Date' && !Number.isNaN(Date.parse(value))) return new Date(value);
    if ((type === 'Buffer' || type === 'Uint8Array') && /^[A-Za-z\d+/]*={0,2}$/.test(value)) {
      const bytes = Buffer.from(value, 'base64');
      return type === 'Buffer' ? bytes : new Uint8Array(bytes);
    }
  } else if (Array.isArray(value)) {
    if (type === 'Set') return new Set(value.map(inner));
    if ((type === 'Map' && value.every(isPair)) || (type === 'Object' && value.every(isField))) {
      const pairs = value.map(([key, item]) => [inner(key), inner(item)] as const);
      return type === 'Map' ? new Map(pairs) : Object.fromEntries(pairs);
    }
  }
  const added = reader.types.find(({ name }) => name === type);
  if (added && value !== undefined) return reader.revive(added, inner(value));
  throw unreadable(`it holds an unknown or damaged ${JSON.stringify(type).slice(0, 40)}`);
}

function isPair(value: unknown): value is [Encoded, Encoded] {
  return Array.isArray(value) && value.length === 2;
}

function isField(value: unknown): value is [string, Encoded] {
  return isPair(value) && typeof value[0] === 'string';
}

function unreadable(reason: string): TenonError {
  return new TenonError('E_VALUE_UNREADABLE', `Cannot read a stored value: ${reason}.`, {
    hint: 'It was written by a later release, or changed after it was stored.',
  });
}

/** JSON's values, and `undefined`, every number, BigInt, Date, Map, Set, Buffer and Uint8Array. */
export function createCodec(types: readonly CodecType[] = []): Codec {
  const reader: Reader = { types, revive: (type, data) => type.decode(data) };
  return {
    encode: (value, name = 'value') => new Encoder(name, types).encode(value),
    decode: (encoded) => decode(encoded, 0, reader),
  };
}

/** The same, for types that load their values. The data of such a type cannot hold another of them. */
export function createAsyncCodec(types: readonly CodecType[] = []): AsyncCodec {
  return {
    encode: (value, name = 'value') => new Encoder(name, types).encode(value),
    async decode(encoded) {
      // One pass finds what must be loaded, and a second puts it in place.
      const wanted: [CodecType, unknown][] = [];
      const value = decode(encoded, 0, { types, revive: (type, data) => wanted.push([type, data]) });
      if (wanted.length === 0) return value;
      const loaded: unknown[] = [];
      for (const [type, data] of wanted) loaded.push(await type.decode(data));
      let next = 0;
      return decode(encoded, 0, { types, revive: () => loaded[next++] });
    },
  };
}
