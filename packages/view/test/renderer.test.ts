import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { withContext } from '@tenonjs/contracts/context';
import { createViewRenderer, view } from '../src/index.js';
import { makeFolder, open, render } from './set-up.js';

const coded = (code) => expect.objectContaining({ code });

test('a changed template is compiled again only with reload', async () => {
  for (const [reload, expected] of [
    [true, 'two'],
    [false, 'one'],
  ]) {
    const { views, folder } = open({ page: "@include('part')", part: 'one' }, { reload });
    await views.render('page');
    writeFileSync(join(folder, 'part.html'), 'two');
    expect(await views.render('page')).toBe(expected);
    rmSync(join(folder, 'part.html'));
    expect(views.exists('part')).toBe(!reload);
  }
});

test('an unchanged template is compiled once, even with reload', async () => {
  // One place in compiled code always gives a tag the same array.
  const seen = new Set();
  const { views } = open({ page: '{{ note`a` }}' }, { reload: true });
  for (const _ of [1, 2]) await views.render('page', { note: (strings) => seen.add(strings).size });
  expect(seen.size).toBe(1);
});

test('the first folder and extension that has a view wins', async () => {
  const paths = [makeFolder({ 'a.txt': '1' }), pathToFileURL(makeFolder({ 'a.html': '2', 'b.x.html': '3' }))];
  const views = createViewRenderer({ paths, extensions: ['.html', '.txt', '.x.html'] });
  expect([await views.render('a'), await views.render('b')]).toEqual(['1', '3']);
});

test('no name or link leads out of the folders', async () => {
  const root = makeFolder({ 'secret.html': 'secret', 'views/a.html': 'a', 'views2/b.html': 'b' });
  const views = createViewRenderer({ paths: [join(root, 'views')] });
  const names = [
    '../secret',
    '..\\secret',
    'a/../../secret',
    '...secret',
    join(root, 'secret'),
    'a\0',
    '',
    'C:a',
    5,
    undefined,
    'a'.repeat(999),
  ];
  for (const name of names) {
    expect(views.exists(name)).toBe(false);
    await expect(views.render(name)).rejects.toEqual(coded('E_VIEW_NAME_INVALID'));
  }
  symlinkSync(join(root, 'views2'), join(root, 'views/out'));
  symlinkSync(join(root, 'views/a.html'), join(root, 'views/in.html'));
  await expect(views.render('out.b')).rejects.toEqual(coded('E_VIEW_NOT_FOUND'));
  expect(await views.render('in')).toBe('a');
  await expect(views.render('a.html')).rejects.toMatchObject({ hint: 'Leave .html out of the name.' });
});

const text = '@if(true)\r\n<p>“é” {{ 1 }} €</p>\r\n@endif\r\n';
test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16LE with no mark', Buffer.from(text, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
  [
    'Windows-1252',
    Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1'),
  ],
  ['old Mac line ends', text.replaceAll('\n', '')],
])('a template saved as %s reads like a clean one', async (_, bytes) => {
  expect(await render(bytes)).toBe('<p>“é” 1 €</p>\n');
});

test('a file that is damaged or huge is refused', async () => {
  const mixed = Buffer.concat([Buffer.from('é\n'), Buffer.from('é', 'latin1')]);
  await expect(render(mixed)).rejects.toMatchObject({ code: 'E_VIEW_ENCODING', line: 2 });
  await expect(render('some text\nand\0 more')).rejects.toMatchObject({ code: 'E_VIEW_ENCODING', line: 2 });
  await expect(render(Buffer.alloc(6 << 20, 'a'))).rejects.toEqual(coded('E_VIEW_TOO_LARGE'));
});

test('data wins over shared values, and a composer over data', async () => {
  const { views } = open({ page: "{{ [a, b, c] }} @include('parts/nav') {{ c }}", 'parts/nav': '{{ c }}' });
  views.share('a', 1);
  views.share({ b: 1, c: 1 });
  views.composer(['other', 'parts.*'], async (nav) => nav.with('c', `${nav.name}${await nav.data.c}`));
  expect(await views.make('page', { b: 0 }).with('b', 2).with({ c: 3 }).render()).toBe('1,2,3 parts.nav3 3');
  expect(() => JSON.stringify(views.make('page'))).toThrow(coded('E_VIEW_NOT_RENDERED'));
});

test('what a request shares never reaches another', async () => {
  const { views } = open({ page: "{{ who ?? 'nobody' }}" });
  const inRequest = (who) =>
    withContext({ request: { state: {} } }, async () => {
      if (who) views.share('who', who);
      await Promise.resolve();
      return views.render('page');
    });
  expect(await Promise.all(['Ada', 'Bo', ''].map(inRequest))).toEqual(['Ada', 'Bo', 'nobody']);
});

test("a page reads the request's state only when it asks", async () => {
  const { views } = open({ plain: '{{ 1 }}@if(false){{ old("a") }}@csrf@endif', asks: "{{ old('a') }}" });
  let reads = 0;
  const request = {
    get state() {
      reads++;
      return {};
    },
  };
  await withContext({ request }, () => views.render('plain'));
  expect(reads).toBe(0);
  await withContext({ request }, () => views.render('asks'));
  expect(reads).toBe(1);
});

test('outside a request there is no old input, error or user', async () => {
  const page =
    "{{ old('a', 1) }}{{ session('a', 2) }}@error('constructor')x@enderror @guest y@endguest{{ auth().user }}";
  expect(await render(page)).toBe('12  y');
});

test('misuse is refused with a code', async () => {
  for (const options of [
    undefined,
    {},
    { paths: 'views' },
    { paths: ['a'], extensions: ['/../x'] },
    { paths: ['a'], reload: 'no' },
  ]) {
    expect(() => createViewRenderer(options)).toThrow(coded('E_OPTION_INVALID'));
  }
  expect(() => createViewRenderer({ paths: ['a'], cache: true })).toThrow(coded('E_OPTION_UNKNOWN'));
  for (const data of [null, 'text', [], new Map(), Promise.resolve({})]) {
    await expect(render('', data)).rejects.toEqual(coded('E_VIEW_DATA_INVALID'));
  }
  expect(() => view('page')).toThrow(coded('E_APPLICATION_MISSING'));
});
