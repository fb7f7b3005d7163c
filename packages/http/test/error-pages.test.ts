import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { HttpError } from '../src/index.js';
import { headersOf, withoutSocket } from './transports.js';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';

async function pageFor(makeError, options = {}, accept = BROWSER) {
  const served = await withoutSocket((router) => router.get('/', () => Promise.reject(makeError())), options);
  const response = await served.send('/', { headers: { accept } });
  return { ...served, response, page: await response.text() };
}

test.each([
  [BROWSER, 'text/html; charset=utf-8'],
  ['application/json;q=0.5, text/html', 'text/html; charset=utf-8'],
  ['*/*', 'application/problem+json'],
  ['application/json, text/html', 'application/problem+json'],
  ['text/html;q=0', 'application/problem+json'],
])('Accept: %s gets %s', async (accept, type) => {
  const { response } = await pageFor(
    () => new HttpError(429, 'Wait.', { headers: { 'retry-after': '5' } }),
    {},
    accept,
  );
  expect([response.status, ...headersOf(response, 'content-type', 'retry-after', 'vary')]).toEqual([
    429,
    type,
    '5',
    'Accept',
  ]);
});

test("a page shows a message and a field's errors as text", async () => {
  const { page } = await pageFor(() => new HttpError(422, '<script>', { errors: { a: ['<img>'] } }));
  expect(page).toMatch(/&#60;script&#62;[^]*<li>&#60;img&#62;<\/li>/);
  expect(page).not.toMatch(/<script|<img/);
});

test('a fault shows its source lines in debug mode, and nothing of itself otherwise', async () => {
  const fault = () => new Error('hunter2', { cause: 'the cause' });
  const { page } = await pageFor(fault, { debug: true });
  expect(page).toMatch(/<p>hunter2<\/p>[^]*<mark> *\d+ +const fault = [^]*the cause/);
  expect((await pageFor(fault)).page).not.toMatch(/hunter2|the cause|error-pages/);
});

test('a message that looks like a frame opens no file', async () => {
  const other = fileURLToPath(new URL('transports.ts', import.meta.url));
  const { page } = await pageFor(() => new Error(`x\n    at f (${other}:1:1)`), { debug: true });
  expect(page).not.toContain(['node', 'net'].join(':'));
});
