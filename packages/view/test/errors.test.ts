import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { TenonError } from '@tenonjs/contracts';
import fc from 'fast-check';
import { compile } from '../src/compiler/compile.js';
import { ViewError } from '../src/index.js';
import { Rendering } from '../src/runtime/rendering.js';
import { Visitor } from '../src/runtime/visitor.js';
import { noVariables } from '../src/variables.js';
import { open, render } from './set-up.js';

test.each([
  ['a\n{{ 1 + }}', 'E_VIEW_SYNTAX', 2, 'Unexpected token'],
  ['a\n{{ [1,\n2 3] }}', 'E_VIEW_SYNTAX', 3, 'Unexpected token'],
  ['a\n{{ a\n\nb', 'E_VIEW_SYNTAX', 2, 'Expected "}}"'],
  ['\n{{\n\n', 'E_VIEW_SYNTAX', 4, 'Unexpected token'],
  ['\n{{ $$out }}', 'E_VIEW_SYNTAX', 2, 'reserved'],
  ['\n{{-- a\n', 'E_VIEW_SYNTAX', 2, 'never closed'],
  ['\n@if(a)\n\n', 'E_VIEW_SYNTAX', 2, '@if is never closed'],
  ['@if(a)\n@endforeach', 'E_VIEW_SYNTAX', 2, 'does not fit the @if of line 1'],
  ['\n@endif', 'E_VIEW_SYNTAX', 2, 'belongs to no block'],
  ['@if(a)@else\n@elseif(b)@endif', 'E_VIEW_SYNTAX', 2, 'follows @else'],
  ['@if(a)\n@else if (b)@endif', 'E_VIEW_SYNTAX', 2, 'would print'],
  ['\n@if a', 'E_VIEW_SYNTAX', 2, 'takes 1 argument'],
  ['\n@foreach(a of b)@endforeach', 'E_VIEW_SYNTAX', 2, 'Expected "as"'],
  ['\n@foreach(a as b.c)@endforeach', 'E_VIEW_SYNTAX', 2, 'cannot declare'],
  ['\n@foreach(a as b => b)@endforeach', 'E_VIEW_SYNTAX', 2, 'cannot declare'],
  ["@foreach(a as b)@push('c')\n@break", 'E_VIEW_SYNTAX', 2, 'outside any loop'],
  ["\n@inclde('a')", 'E_VIEW_SYNTAX', 2, 'no directive @inclde'],
  ['\n@while (true)', 'E_VIEW_SYNTAX', 2, 'no directive @while'],
  ["@extends('a')\n\n  lost", 'E_VIEW_SYNTAX', 3, 'in no section'],
  ["@extends('a')\n@extends('b')", 'E_VIEW_SYNTAX', 2, 'one @extends'],
  ['@if(1)\n'.repeat(101), 'E_VIEW_TOO_DEEP', 101, '100 deep'],
  ['{{ 1 }}\n{{ user.name }}', 'E_VIEW_FAILED', 2, "reading 'name'"],
  ['@if(false)\n@elseif(a.b)\n@endif', 'E_VIEW_FAILED', 2, "reading 'b'"],
  ["\n{{ Promise.reject('no') }}", 'E_VIEW_FAILED', 2, 'no'],
  ['\n@foreach([{}, null] as { a })\n{{ 1 }}@endforeach', 'E_VIEW_FAILED', 2, 'null'],
  ['\n@foreach(5 as n)@endforeach', 'E_VIEW_FAILED', 2, 'A number has no items'],
  ['\n{{ Math.max }}', 'E_VIEW_FAILED', 2, 'function'],
  ['\n{{ nmae }}', 'E_VIEW_VARIABLE_MISSING', 2, '"nmae"'],
  ['\n@foreach(usres as user)@endforeach', 'E_VIEW_VARIABLE_MISSING', 2, '"usres"'],
  ["\n@include('nothing')", 'E_VIEW_NOT_FOUND', 2, '"nothing"'],
  ["\n@extends('nothing')\n@section('a', 1)", 'E_VIEW_NOT_FOUND', 2, '"nothing"'],
  ["\n@include('../page')", 'E_VIEW_NAME_INVALID', 2, '"../page"'],
  ["\n@include('page', [1])", 'E_VIEW_DATA_INVALID', 2, 'object of variables'],
  ["\n@include('page')", 'E_VIEW_CYCLE', 2, 'page -> page'],
  ["\n@push('a')@stack('a')@endpush", 'E_VIEW_CYCLE', 2, 'onto a stack'],
  ['\n@foreach(range(1, 1e15) as n)@endforeach', 'E_VIEW_TOO_LARGE', 2, 'items'],
  ['\n@csrf', 'E_VIEW_SESSION_MISSING', 2, 'session'],
  ["\n@can('edit')@endcan", 'E_VIEW_GATE_MISSING', 2, 'gate'],
])('%#: %s gives %s at line %i', async (page, code, line, words) => {
  const { views, folder } = open({ page });
  const error = await views.render('page').catch((thrown) => thrown);
  const file = join(folder, 'page.html');
  expect(error).toBeInstanceOf(ViewError);
  expect(error).toMatchObject({ code, file, line, hint: expect.any(String) });
  expect(error.message).toContain(`${file}:${line}: `);
  expect(error.message).toContain(words);
  expect(error.stack.split('\n    at ')[1]).toBe(`${file}:${line}:1`);
});

test('a fault in an included view names that view, and keeps its cause', async () => {
  const cause = new RangeError('Too far');
  const fail = () => Promise.reject(cause);
  await expect(render("@include('a.b')", { fail }, { 'a/b': '\n\n{{ fail() }}' })).rejects.toMatchObject({
    file: expect.stringMatching(/a.b\.html$/),
    line: 3,
    cause,
  });
});

test('an error with a status stays an answer for the client', async () => {
  const denied = new TenonError('E_DENIED', 'No.', { status: 403 });
  await expect(render('{{ fail() }}', { fail: () => Promise.reject(denied) })).rejects.toBe(denied);
});

test('layouts in a circle, a long chain and includes that multiply are refused', async () => {
  await expect(render("@extends('a')", {}, { a: "@extends('page')" })).rejects.toMatchObject({
    code: 'E_VIEW_CYCLE',
    message: expect.stringContaining('page -> a -> page'),
  });
  const chain = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`v${n}`, `@include('v${n + 1}')`]));
  await expect(render("@include('v0')", {}, chain)).rejects.toMatchObject({ code: 'E_VIEW_TOO_DEEP' });
  const doubling = "@if(n < 60)@foreach([1, 2] as _)@include('page', { n: n + 1 })@endforeach@endif";
  await expect(render(doubling, { n: 0 })).rejects.toMatchObject({ code: 'E_VIEW_TOO_LARGE' });
});

test.each([
  ['parentheses', `{{ ${'('.repeat(50_000)}`],
  ['braces', '{{'.repeat(50_000)],
  ['comments', `{{ 1 ${'/* '.repeat(50_000)}`],
  ['branches', `@if(0)${'@elseif(0)'.repeat(20_000)}@endif`],
  ['words', '@a-'.repeat(50_000) + '@a'.repeat(50_000)],
  ['blanks', `${' '.repeat(100_000)}<!--${'--> '.repeat(25_000)}x<a ${'b='.repeat(25_000)}`],
])('a long run of %s gives a result or a coded error', async (_, page) => {
  expect(
    await render(page).then(
      () => 'E_VIEW_NONE',
      ({ code }) => code,
    ),
  ).toMatch(/^E_VIEW_/);
});

test('any text gives a result, or a coded error at one of its lines', async () => {
  const pieces =
    `{{ }} {!! !!} {{-- --}} @ @@ ( ) ' " \` / < > = , a {{a}} {{b}} {!!a!!} <a <script> </script> href= on=
    @if(a) @if( @elseif(b) @else @endif @foreach(a\tas\tb) @foreach(a\tas\tloop=>a) @endforeach @forelse(b\tas\t[c])
    @empty @endforelse @break @continue(a) @section('s') @section('s',a) @endsection @show @parent @yield('s')
    @extends('self') @include('self') @include(a) @push('s') @endpush @stack('s') @once @endonce @json(a) @csrf
    @error('a') @enderror @auth @endauth @verbatim @endverbatim`.split(/[ \n]+/);
  const unit = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...pieces, ' ', '\n') },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  async function run(text) {
    const template = compile(text, 'self.html');
    const library = { load: () => template, exists: () => true, compose: () => undefined };
    const rendering = new Rendering(library, new Visitor(undefined, undefined));
    await rendering.extend('self', Object.assign(noVariables(), { a: [1] }));
  }
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 8 }), async (text) => {
      const error = await run(text).catch((thrown) => thrown);
      outcomes.add(error?.code ?? 'text');
      if (error === undefined) return true;
      // That hint would mean that the compiler wrote code which is not JavaScript.
      const isOwnFault = /out of the template/.test(error.hint);
      return error instanceof ViewError && error.line <= text.split('\n').length && !isOwnFault;
    }),
    { seed: 6, numRuns: 3000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['text', 'E_VIEW_SYNTAX', 'E_VIEW_CYCLE']));
});
