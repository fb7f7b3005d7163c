import type { SchemaOutput } from '@tenonjs/contracts';
import * as v from 'valibot';
import {
  createValidator,
  Ensure,
  enumOf,
  everyElement,
  isInt,
  isString,
  minLength,
  type Rules,
  type Validator,
} from '../src/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only when the validator's output is exactly `Expected`. */
declare function gives<Expected>(): <Output>(
  validator: Validator<Output>,
  ...mismatch: Same<Output, Expected> extends true ? [] : [actual: Output]
) => void;

// @ts-expect-error the check itself can fail
gives<{ a: string }>()(createValidator({ a: 'required|integer' }));

gives<{ a: number; b?: number; c: string; d?: boolean | null; e: unknown; f: string }>()(
  createValidator({
    a: 'required|integer:strict|min:1',
    b: 'numeric',
    c: ['required', 'regex:/^(a|integer)$/'],
    d: 'nullable|boolean',
    e: 'required|max:3',
    f: 'required|nullable|string|numeric',
  }),
);

gives<{ a: 'x' | 'y'; b?: 1 | 2; c?: string; d?: '1' | '2'; e?: string }>()(
  createValidator({
    a: 'required|in:x,y',
    b: 'integer|in:1,2',
    c: 'in:"a,b",c',
    d: 'in:1,2',
    e: 'alpha_dash',
  }),
);

gives<{
  a: { b: { c: number }; d?: string };
  e?: { f?: string } | null;
  g: { h?: number };
  'v1.0'?: string;
}>()(
  createValidator({
    'a.b.c': 'required|integer',
    'a.d': 'string',
    e: 'nullable',
    'e.f': 'string',
    g: 'required',
    'g.h': 'integer',
    'v1\\.0': 'string',
  }),
);

declare const [limit, text, flag, anyRules]: [number, string, boolean, Rules];
gives<{ a: number; b?: unknown; c?: string | number; d?: string }>()(
  createValidator({
    a: `required|integer|max:${limit}`,
    b: text,
    c: flag ? 'required|integer' : 'string',
    d: `in:${text}`,
  }),
);
gives<Record<string, unknown>>()(createValidator(anyRules));

// @ts-expect-error a misspelt rule
createValidator({ a: 'requierd|string' });
// @ts-expect-error in an array, each entry is one rule
createValidator({ a: ['required|string'] });

const paging = createValidator({ page: 'required|integer' });
export const viaSchema: SchemaOutput<typeof paging> = { page: 1 };
const result = paging.check({});
if (result.ok) result.data.page.toFixed();
// @ts-expect-error there is no data until ok is checked
result.data.page.toFixed();

gives<{ email: string; name: string; tags?: string[] | Record<string, string>; age?: number }>()(
  createValidator({
    email: 'required|email',
    'name*': [isString, minLength(3)],
    'tags.*': 'string|max:20',
    age: v.pipe(v.number(), v.minValue(18)),
  }),
);
gives<{ rows: { id: number; on?: string }[]; a?: number; b?: string; terms: boolean }>()(
  createValidator({
    rows: 'required|list',
    'rows.*.id': 'required|integer',
    'rows.*.on': 'date',
    a: 'sometimes|required|integer',
    b: 'exclude_with:a|required|string',
    terms: 'accepted',
  }),
);
gives<{ best: { page: number }; all?: { page: number }[]; ids?: number[]; code?: string }>()(
  createValidator({
    'best*': paging,
    all: everyElement(paging),
    ids: everyElement(isInt),
    code: [isString, (code: string) => code.length > 1],
  }),
);
gives<{ page?: number; q: string }>()(paging.extend({ 'page?': [], 'q*': isString }));
gives<{ page: number }>()(paging.extend({ page: 'max:5' }));
gives<{ page?: string }>()(paging.extend({ page: isString }, { overwrite: true }));
gives<{ a: string }>()(createValidator(v.object({ a: v.string() })));
gives<{ a?: number }>()(createValidator({ a: ['integer', (value) => value !== 1] }));
gives<{ a?: string }>()(
  createValidator({ a: 'string|phone' }, { customRules: { phone: (value) => value !== '' } }),
);
// @ts-expect-error a custom rule that is not defined
createValidator({ a: 'phone' }, { customRules: { fax: isString } });

export class Person {
  @Ensure('required', isInt) age = 1;
}

enum Level {
  Low,
  High,
}
const { level } = createValidator({ level: ['required', enumOf(Level)] }).enforce({});
level satisfies Level;
// @ts-expect-error it may be either member
level satisfies Level.Low;

gives<{ a: File; b?: File; c?: string; d: string; e?: 'open' | 'paid' }>()(
  createValidator({
    a: 'required|image|dimensions:ratio=1',
    b: 'mimes:pdf',
    c: 'active_url',
    d: 'required|current_password:api',
    e: enumOf({ Open: 'open', Paid: 'paid' }),
  }),
);
