import { expect, test } from '@jest/globals';
import { token } from '@tenonjs/contracts';
import { createContainer } from '../src/index.js';

const Name = token('Name');

function withBuiltName() {
  const container = createContainer();
  container.singleton(Name, () => 'first');
  expect([container.make(Name), container.make(Name)]).toEqual(['first', 'first']);
  return container;
}

test('a singleton that has been made follows later changes, in a child too', () => {
  const container = withBuiltName();
  const child = container.createChild();
  expect([child.make(Name), child.make(Name)]).toEqual(['first', 'first']);
  const restore = container.swap(Name, 'second');
  expect([container.make(Name), child.make(Name)]).toEqual(['second', 'second']);
  restore();
  container.decorate(Name, (name) => `${name}!`);
  expect([container.make(Name), child.make(Name)]).toEqual(['first!', 'first!']);
});

test('a singleton that has been made still gives way to a context, through an alias too', () => {
  class Tenant {}
  const Alias = token('Alias');
  const container = withBuiltName();
  container.alias(Alias, Name);
  container.when(Tenant).needs(Name).give('own');
  const both = () => [container.make(Name), container.make(Alias)];
  for (let turn = 0; turn < 2; turn++) {
    expect(both()).toEqual(['first', 'first']);
    expect(container.withContext(new Tenant(), both)).toEqual(['own', 'own']);
  }
});

test('a thenable singleton is given as it is every time', () => {
  const container = createContainer();
  // oxlint-disable-next-line unicorn/no-thenable
  const thenable = { then() {} };
  container.singleton(Name, () => thenable);
  expect(container.make(Name)).toBe(thenable);
  expect(container.make(Name)).toBe(thenable);
});

test('callAsync rejects when the method throws or is missing', async () => {
  const container = createContainer();
  const target = { fail: () => JSON.parse('{') };
  await expect(container.callAsync(target, 'fail')).rejects.toMatchObject({ name: 'SyntaxError' });
  await expect(container.callAsync(target, 'other')).rejects.toMatchObject({ code: 'E_METHOD_MISSING' });
});
