import { writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { view, ViewRenderer } from '@tenonjs/view';
import { ViewServiceProvider } from '@tenonjs/view/provider';
import { bootApplication } from '../http/application.js';

test.each([
  ['local', 'two'],
  ['production', 'one Ada'],
])('in %s, a view that was changed gives "%s"', async (APP_ENV, expected) => {
  const files = { 'resources/views/emails/hello.html': 'one {{ name }}' };
  const app = await bootApplication({ files, env: { APP_ENV } });
  const render = () => app.run(() => view('emails.hello').with('name', 'Ada').render());
  expect(await render()).toBe('one Ada');
  writeFileSync(app.path('resources/views/emails/hello.html'), 'two');
  expect(await render()).toBe(expected);
});

test('make:view creates a view that renders, and never replaces one', async () => {
  const app = await bootApplication();
  expect((await app.command('make:view', { name: 'emails.invoice' })).exitCode).toBe(0);
  expect(await app.make(ViewRenderer).render('emails.invoice')).toContain('<div>');
  for (const [name, code] of [
    ['emails/invoice.html', 'E_VIEW_EXISTS'],
    ['../outside', 'E_VIEW_NAME_INVALID'],
  ]) {
    await expect(app.command('make:view', { name })).rejects.toMatchObject({ code });
  }
});

test('doctor names each template that does not compile', async () => {
  const files = { 'resources/views/good.html': '{{ a }}', 'resources/views/parts/bad.html': '\n@if(a)' };
  expect(await new ViewServiceProvider().diagnose(await bootApplication({ files }))).toEqual([
    expect.objectContaining({ level: 'error', message: expect.stringContaining('bad.html:2: @if is never') }),
  ]);
});
