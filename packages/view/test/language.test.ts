import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { open, render } from './set-up.js';

describe('output, conditions and loops', () => {
  async function* stream() {
    yield* [1, 2];
  }
  const data = () => ({
    user: { name: 'Ada', isAdmin: false, isMember: true },
    users: [{ name: 'Ada' }, { name: 'Bo' }],
    tag: '<b>',
    none: null,
    unset: undefined,
    no: Promise.resolve(false),
    later: Promise.resolve(['x']),
    prices: new Map([['tea', 2]]),
    stream: stream(),
  });

  test.each([
    ['{{ tag }} {!! tag !!}', '&lt;b&gt; <b>'],
    ['[{{ none }}{{ unset }}{{ user.age }}{{ 0 }}{{ false }}]', '[0false]'],
    ["{{ title ?? 'Home' }} @if(missing)x@endif", 'Home '],
    ["{{ '}}' }} {{ { a: { b: 1 }}.a.b }} {{ `${1}}}` }} {{ /}}'/.test('x') }}", '}} 1 1}} false'],
    ['{{ 1 /* }} */ }}{{ 2 // two\n}}{!!3!!}', '123'],
    ['{{ users.map((user) => user.name).join() }} {{ Math.max(1, 2) }}', 'Ada,Bo 2'],
    ['{{ typeof process }} {{ typeof constructor }} {{ typeof __proto__ }}', 'undefined undefined undefined'],
    ['a{{-- {{ x }} @if --}}b', 'ab'],
    ['@{{ a }} @{!! b !!} @@if(c) @verbatim{{ d }} @if@endverbatim', '{{ a }} {!! b !!} @if(c) {{ d }} @if'],
    ['`${a}` \\n \u2028 $& </script>', '`${a}` \\n \u2028 $& </script>'],
    ['@if(user.isAdmin)admin@elseif(user.isMember)member@else guest@endif', 'member'],
    ["@if (')' === none) a @else b @endif", ' b '],
    ['@if(none)/a@else/b@endif.png', '/b.png'],
    ['@unless(none)a@endunless @isset(0)b@endisset @isset(none)c@endisset', 'a b '],
    ['@if(no)yes@else no@endif {{ later }} {{ (await later).length }}', ' no x 1'],
    [
      '<ul>\n  @foreach(users as user)\n  <li>{{ user.name }}</li>\n  @endforeach\n</ul>',
      '<ul>\n  <li>Ada</li>\n  <li>Bo</li>\n</ul>',
    ],
    ['@foreach(users as i => { name }){{ i }}{{ name }}@endforeach{{ user.name }}', '0Ada1BoAda'],
    ['@foreach([user] as user){{ user.name }}@endforeach', 'Ada'],
    [
      '@foreach({ a: 1 } as k => v){{ k + v }}@endforeach @foreach(prices as k => v){{ k + v }}@endforeach',
      'a1 tea2',
    ],
    ['@foreach(stream as n){{ n }}@endforeach @foreach(later as n){{ n }}@endforeach', '12 x'],
    [
      "@foreach(range(1, 3) as n){{ loop.first ? '[' : '' }}{{ loop.remaining }}{{ loop.last ? ']' : ',' }}@endforeach",
      '[2,1,0]',
    ],
    [
      '@foreach(users as a)@foreach([1] as b){{ loop.parent.iteration }}{{ loop.depth }} @endforeach@endforeach',
      '12 22 ',
    ],
    [
      '@forelse(none as n){{ n }}@empty nothing@endforelse @forelse([1] as n){{ n }}@empty no@endforelse',
      ' nothing 1',
    ],
    ['@foreach(range(1, 9) as n)@continue(n === 2)@if(n > 3)@break@endif{{ n }}@endforeach', '13'],
    ['<input @checked(user) @disabled(none)>', '<input checked >'],
    ["@method('PUT')", '<input type="hidden" name="_method" value="PUT">'],
  ])('%j', async (template, expected) => {
    expect(await render(template, data())).toBe(expected);
  });

  test.each([
    'ada@else.example, me@auth.example, help@stop-corp.example, root@guest, {x}@can.example',
    '@media (min-width: 1px) { a { b: c }} @media(x) @import "a"; @font-face',
    '<a @click="go()" @error="stop" @show.window="x"> @auth/core @ada @Component(\'x\') @',
  ])('%j is only text', async (text) => {
    expect(await render(text)).toBe(text);
  });

  test('a __proto__ key is a variable like any other', async () => {
    const given = JSON.parse('{ "__proto__": { "admin": true } }');
    const others = { part: '{{ __proto__.admin }} {{ typeof admin }}' };
    expect(await render("@include('part')", given, others)).toBe('true undefined');
  });
});

describe('layouts and includes', () => {
  const app = "<title>@yield('title', 'A & B')</title>@stack('head')<main>@yield('content')</main>";

  test.each([
    [
      "@extends('layouts.app')\n@section('title')Welcome@endsection\n@section('content')\n<h1>{{ name }}</h1>\n@endsection\n",
      '<title>Welcome</title><main><h1>&lt;Ada&gt;</h1>\n</main>',
    ],
    ["<!-- note -->\n@extends('layouts/app')", '<title>A &amp; B</title><main></main>'],
    ["@extends('layouts.app') @section('title', name)", '<title>&lt;Ada&gt;</title><main></main>'],
    [
      "@extends('layouts.wide', { n: 1 }) @section('side')a @parent b@stop",
      '<title>A &amp; B</title><main>a 1 b</main>',
    ],
    [
      "@extends('layouts.wide', { n: 1 }) @section('side'){{ '@parent' }}@stop",
      '<title>A &amp; B</title><main>@parent</main>',
    ],
    ["@stack('s')|@push('s')b@endpush@push('s')c@endpush@prepend('s')a$&@endprepend", 'a$&bc|'],
    ["@section('a')x@endsection@hasSection('a')A@endif@hasSection('b')B@endif", 'A'],
    [
      "@include('alert') @include('alert', { type: 'good' }) {{ type ?? '' }}",
      'plain&lt;Ada&gt; good&lt;Ada&gt; ',
    ],
    ["@foreach(['a', 'b'] as type)@include('alert', { name: loop.index })@endforeach", 'a0b1'],
    ["@includeIf('nothing')@includeWhen(false, 'nothing')@includeWhen(true, 'alert', { name: 1 })", 'plain1'],
    ["@include('card', { n: 1 })@include('card', { n: 2 })@stack('s')", '[1][2]once'],
    ["@include('tree', { node: { id: 1, children: [{ id: 2, children: [{ id: 3 }] }] } })", '(1(2(3)))'],
  ])('%j', async (template, expected) => {
    const others = {
      'layouts/app': app,
      'layouts/wide': "@extends('layouts.app')@section('content')@section('side'){{ n }}@show@endsection",
      alert: "{{ type ?? 'plain' }}{{ name }}",
      frame: "[@yield('content')]",
      card: "@extends('frame')@section('content', n)@once @push('s')once@endpush @endonce",
      tree: "({{ node.id }}@foreach(node.children as node)@include('tree')@endforeach)",
    };
    expect(await render(template, { name: '<Ada>' }, others)).toBe(expected);
  });

  test('renders that overlap keep their own sections', async () => {
    const { views } = open({ app, page: "@extends('app')@section('title', n)@section('content', slow)" });
    const slow = new Promise((resolve) => setTimeout(resolve, 20, 'slow'));
    expect(
      await Promise.all([
        views.render('page', { n: 1, slow }),
        views.render('page', { n: 2, slow: 'quick' }),
      ]),
    ).toEqual(['<title>1</title><main>slow</main>', '<title>2</title><main>quick</main>']);
  });
});

describe('escaping', () => {
  test.each([
    ['<p title="{{ x }}" id=\'{{ x }}\'>', `"'&`, '<p title="&quot;&#39;&amp;" id=\'&quot;&#39;&amp;\'>'],
    ['<p title={{ x }}>{{ x }}', 'a onclick=b', '<p title=a&#32;onclick&#61;b>a onclick=b'],
    ['<p title={{ x }} id=a>', '', '<p title="" id=a>'],
    ['<p {{ x }}>', 'hidden onclick=b', '<p hidden onclick&#61;b>'],
    ['<a href="{{ x }}">', ' Java\nScript:go()', '<a href="about:invalid">'],
    ['<a HREF={{ x }}>', 'data:text/html,x', '<a HREF=about:invalid>'],
    ['<a href="{{ x }}">', 'https://shop.example/?a=1&b=2', '<a href="https://shop.example/?a=1&amp;b=2">'],
    ['<a href="/find?q={{ x }}">', 'javascript:', '<a href="/find?q=javascript:">'],
    ['<img src="{{ x }}">', 'data:image/png;base64,AA', '<img src="data:image/png;base64,AA">'],
    ['<a onclick="go(\'{{ x }}\')">', "');x", '<a onclick="go(\'\\u0027\\u0029\\u003bx\')">'],
    ['<script>n = {{ x }}</script>{{ x }}', 'go()', '<script>n = go\\u0028\\u0029</script>go()'],
    ['<script type="text/template">{{ x }}</script>', '<(', '<script type="text/template">&lt;(</script>'],
    ['<!-- <script> -->a < b {{ x }}', 'a=(', '<!-- <script> -->a < b a=('],
    ['<p data-x="@json(x)">', { a: "'" }, '<p data-x="{&quot;a&quot;:&quot;\\u0027&quot;}">'],
    ['<p data="@json(x)">', [1], '<p data="[1]">'],
    ['@json(x)', undefined, 'null'],
    ['{{ x }}', [{ toString: 1 }, Object.create(null)], '[object Object],[object Object]'],
  ])('%s with %j', async (template, x, expected) => {
    expect(await render(template, { x })).toBe(expected);
  });

  test('any value reaches a script unchanged, and cannot end it', async () => {
    const { views } = open({
      page: '<script>JSON.stringify([@json(value), "{{ text }}", `{{ text }}`])</script>',
      data: '<script type="application/json">@json(value)</script>',
    });
    const unit = fc.constantFrom(
      '</script>',
      '<!--',
      '"',
      "'",
      '\\',
      '`',
      '${',
      '\n',
      '\u2028',
      '&',
      'é',
      '😀',
    );
    const text = fc.string({ unit });
    const value = fc.oneof(
      fc.jsonValue({ stringUnit: unit }),
      text.map((key) => ({ ['__proto__']: { key } })),
    );
    const inside = (page) => /^<script[^>]*>([^<]*)<\/script>$/.exec(page)[1];
    await fc.assert(
      fc.asyncProperty(fc.record({ value, text }), async (data) => {
        const { value, text } = data;
        expect(runInNewContext(inside(await views.render('page', data)))).toBe(
          JSON.stringify([value, text, text]),
        );
        expect(JSON.stringify(JSON.parse(inside(await views.render('data', data))))).toBe(
          JSON.stringify(value),
        );
      }),
      { seed: 6, numRuns: 60 },
    );
  });
});
