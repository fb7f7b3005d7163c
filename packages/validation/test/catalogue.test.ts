import { isIPv4, isIPv6 } from 'node:net';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createValidator } from '../src/index.js';

const passes = (rules, a, others = {}) => createValidator({ a: rules }).check({ a, ...others }).ok;
const file = (name, bytes) => new File([new Uint8Array(bytes)], name);

test.each([
  ['accepted', ['on', 1, true], [undefined, 'no', 2]],
  ['declined', ['off', 0, false], [undefined, 'yes']],
  ['filled', [undefined, 0], ['', null, []]],
  ['present', [null, ''], [undefined]],
  ['missing', [undefined], [null, '']],
  ['prohibited', [undefined, '', []], [0]],
  ['sometimes|required', [undefined, 1], ['']],
  ['alpha', ['Zoë'], ['a1', 5]],
  ['alpha_num:ascii', ['a1', 5], ['é']],
  ['lowercase', ['é1'], ['É', 1]],
  ['starts_with:ab,cd', ['cde'], ['xab', ['ab']]],
  ['doesnt_end_with:z', ['za'], ['az']],
  ['not_in:root,7', ['user', 8], ['root', '7.0', ['root']]],
  ['list|in:r,w', [['r', 'w'], []], [['r', 'x'], 'r']],
  ['array:x,y', [{ x: 1 }], [{ z: 1 }, 'x']],
  ['contains:1', [[1, 2]], [[2], '1']],
  ['required_array_keys:x', [{ x: null }], [{ y: 1 }]],
  ['base64', ['aGk='], ['aGk', 'a===']],
  ['hex_color', ['#abcd'], ['#abcde']],
  ['timezone:Europe', ['Europe/Oslo'], ['Asia/Tokyo', 'UTC']],
  ['timezone:per_country,IN', ['Asia/Kolkata'], ['Asia/Tokyo']],
  ['timezone:all_with_bc', ['US/Eastern', 'GB', 'UTC'], ['+01:00', 'utc', 'US/Nowhere']],
  ['uuid:nil', ['00000000-0000-0000-0000-000000000000'], ['3f2b8c1e-9d4a-0b6f-8a21-0c5d7e9f1a2b']],
  ['email:filter_unicode', ['jö@x.example'], ['a@bü.example', 'a@host']],
  ['before:next year', [new Date()], ['9000-01-01']],
  ['json', ['{"a":1}'], ['{a}', {}]],
  ['mac_address', ['0a:1b:2c:3d:4e:5f', '0a1b.2c3d.4e5f'], ['0a:1b-2c:3d:4e:5f']],
  ['uuid:4', ['3f2b8c1e-9d4a-4b6f-8a21-0c5d7e9f1a2b'], ['3f2b8c1e-9d4a-1b6f-8a21-0c5d7e9f1a2b']],
  ['timezone', ['Europe/Oslo', 'Asia/Kolkata'], ['europe/oslo', 'Europe/OSLO', '+01:00', 'Europe/Atlantis']],
  [
    'email',
    ['a.b+c@shop.example', '"a b"@x.example', 'jö@bü.example', 'a@[::1]'.replace('[', '[IPv6:')],
    ['a b@x.example', 'a@x..example', 'a@x.example\n'],
  ],
  [
    'email:spoof',
    ['jö@bü.example', 'имя@пример.рф', '名@x.example'],
    ['\u0430dmin@x.example', 'a@sh\u03bfp.example', 'a'],
  ],
  ['email:strict', ['a@x.example'], ['a@host', '"a"@x.example']],
  [
    'url',
    ['https://u:p@bü.example:8/a?b#c', 'http://[::1]/'],
    ['shop.example', 'javascript://x', 'http://a b', 'http://a:99999'],
  ],
  ['digits:3', ['007', 123], ['1.2', '12']],
  ['decimal:2', ['-0.50'], ['0.5', '1e2', '.']],
  ['multiple_of:0.1', [0.3, '-7', 0], [0.35, 'x']],
  ['numeric|max:1', ['1.000'], ['1.00000000000000000001']],
  ['gt:0', ['0.1'], [0, 'abc']],
  ['size:2', ['😀😀', [1, 2]], ['abc']],
  [
    'file|max:1|extensions:csv',
    [file('A.CSV', 1024)],
    [file('a.csv', 1025), file('a.exe', 1), { name: 'a.csv', size: 1 }],
  ],
  [
    'date',
    ['2024-02-29', '2024-02-29T10:00:00.5+01:00', '3 March 2024', new Date(0)],
    ['2023-02-29', 'item 1', 'today', new Date(NaN)],
  ],
  ['date_format:d/m/y g:i A', ['29/02/24 1:05 PM'], ['30/02/24 1:05 PM', '29/02/24 01:05 PM']],
  ['date_format:H:i|after:09:30', ['09:31'], ['09:30']],
  ['date_equals:2024-01-01', ['2024-01-01T02:00+02:00'], ['2024-01-01T02:00']],
  ['before:18 years ago', ['1980-01-01'], [new Date()]],
  ['after_or_equal:today', [new Date(Date.now() + 60_000)], ['2001-01-01']],
])('%s passes and refuses what it should', (rules, good, bad) => {
  expect(good.filter((value) => !passes(rules, value))).toEqual([]);
  expect(bad.filter((value) => passes(rules, value))).toEqual([]);
});

test.each([
  ['required_if:b,16', undefined, [17, undefined], [16, '16']],
  ['required_if:b,true', undefined, [false], [true]],
  ['required_unless:b,null', undefined, [null, undefined], ['x']],
  ['required_with:b', undefined, ['', []], [0]],
  ['required_without:b', undefined, [0], ['']],
  ['required_if_accepted:b', undefined, ['no'], ['on']],
  ['present_with:b', undefined, [undefined], [null]],
  ['missing_unless:b,x', 1, ['x'], ['y']],
  ['prohibits:b', 1, [''], [1]],
  ['exclude_if:b,x|integer', 'text', ['x'], ['y']],
  ['same:b', { x: [1] }, [{ x: [1] }], [{ x: ['1'] }, undefined]],
  ['different:b', 'x', ['y', undefined], ['x']],
  ['confirmed:b', 'x', ['x'], ['y']],
  ['lt:b', 5, ['6'], [5, 'longer', undefined]],
  ['gte:b', 'abc', ['xyz'], ['wxyz']],
  ['in_array:b.*', 2, [['2']], [[3], undefined]],
  ['after:b', '2024-05-02', ['2024-05-01'], ['2024-05-02', 'soon']],
])('%s judges %j by the other field', (rules, a, good, bad) => {
  expect(good.filter((b) => !passes(rules, a, { b }))).toEqual([]);
  expect(bad.filter((b) => passes(rules, a, { b }))).toEqual([]);
});

test.each([
  'required_if:b',
  'distinct',
  'email:spof',
  'encoding:utf-9',
  'after:next monday',
  'before:+1 fortnight',
  'unique:users,email,[id]',
  'timezone:Atlantis',
  'dimensions:widht=1',
  'dimensions:ratio=1/0',
  'mimetypes:png',
  'date_format:Q',
  'after:2023-02-30',
  'gt:a,b',
  'exists:t,c,odd',
])('%s is refused when the validator is built', (a) =>
  expect(() => createValidator({ a })).toThrow(expect.objectContaining({ code: 'E_RULE_INVALID' })),
);

test('bail stops at the first failure', () => {
  expect(createValidator({ a: 'bail|integer|email' }).check({ a: 'x' }).issues).toHaveLength(1);
});

test('IP addresses are judged as Node judges them', () => {
  const cut = fc.tuple(fc.oneof(fc.ipV6(), fc.ipV4()), fc.nat(30), fc.constantFrom('', ':', '.', '0', '::'));
  for (const [address, at, put] of fc.sample(cut, { seed: 1, numRuns: 1500 })) {
    const text = address.slice(0, at) + put + address.slice(at + 1);
    expect([text, passes('ipv4', text), passes('ipv6', text)]).toEqual([text, isIPv4(text), isIPv6(text)]);
  }
});

test('no rule throws, whatever the value is', () => {
  const rules =
    'email|url|ip|date|after:b|gt:b|same:b|multiple_of:0.3|decimal:1|json|timezone|not_in:x|contains:x|in_array:b.*|required_if:b,1|digits:2';
  const { check } = createValidator({ a: rules, 'b.*': 'distinct' });
  const value = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
  fc.assert(
    fc.property(value, value, (a, b) => typeof check({ a, b }).ok === 'boolean'),
    { seed: 1, numRuns: 500 },
  );
});
