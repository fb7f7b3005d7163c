import { expect, test } from '@jest/globals';
import { createValidator } from '../src/index.js';

const ZONE = {
  'mail.example MX': [{ exchange: 'mx.mail.example', priority: 1 }],
  'web.example A': ['192.0.2.1'],
  'six.example AAAA': ['2001:db8::1'],
  'nomail.example MX': [{ exchange: '', priority: 0 }],
  'nomail.example A': ['192.0.2.2'],
};
const failure = (code) => Promise.reject(Object.assign(new Error(code), { code }));

test.each([
  [
    'email:rfc,dns',
    ['a@mail.example', 'a@web.example'],
    ['a@nomail.example', 'a@gone.example'],
    ['a', 'a@host', 'a@[192.0.2.1]'],
  ],
  [
    'active_url',
    ['https://u:p@web.example:8/a', 'http://six.example'],
    ['https://mail.example'],
    ['web.example', 'http://192.0.2.1', 5],
  ],
])('%s asks the resolver, but only about a name', async (a, good, bad, unasked) => {
  let questions = 0;
  const dns = { resolve: async (host, type) => (questions++, ZONE[`${host} ${type}`] ?? failure('ENODATA')) };
  const { checkAsync } = createValidator({ a }, { dns });
  const verdicts = (values) => Promise.all(values.map(async (value) => (await checkAsync({ a: value })).ok));
  expect([await verdicts(unasked), questions]).toEqual([unasked.map(() => false), 0]);
  expect(await verdicts([...good, ...bad])).toEqual([...good.map(() => true), ...bad.map(() => false)]);
});

test('an outage or a missing resolver is an error, not a verdict', async () => {
  const check = (options) => createValidator({ a: 'email:dns' }, options).checkAsync({ a: 'a@mail.example' });
  await expect(check({ dns: { resolve: () => failure('ETIMEOUT') } })).rejects.toMatchObject({
    code: 'E_DNS_UNAVAILABLE',
    status: 503,
  });
  await expect(check({})).rejects.toMatchObject({ code: 'E_DNS_RESOLVER_MISSING' });
  expect(() => check({ dns: {} })).toThrow(expect.objectContaining({ code: 'E_OPTION_INVALID' }));
});
