import { expect, test } from '@jest/globals';
import { Container, createContainer, token } from '../src/index.js';

const Mailer = token('mailer');

class Signup {
  static inject = [Mailer];
  constructor(readonly mailer) {}
}

function family() {
  const parent = createContainer();
  parent.instance(Mailer, 'smtp');
  return { parent, child: parent.createChild() };
}

test("a child follows its parent's bindings, and the parent never sees the child's", () => {
  const { parent, child } = family();
  expect(child.make(Signup).mailer).toBe('smtp');
  parent.instance(Mailer, 'ses');
  expect(child.make(Signup).mailer).toBe('ses');
  child.instance(Mailer, 'fake');
  expect([child.make(Signup).mailer, parent.make(Signup).mailer]).toEqual(['fake', 'ses']);
  expect(child.make(Container)).toBe(child);
});

test("a parent's singleton is built from the parent, even when a child asks first", () => {
  const { parent, child } = family();
  const Lazy = token('lazy');
  parent.singleton(Signup);
  parent.singleton(Lazy, (resolver) => () => resolver.make(Mailer));
  child.instance(Mailer, 'fake');
  expect(child.make(Signup).mailer).toBe('smtp');
  expect(child.make(Signup)).toBe(parent.make(Signup));
  expect(child.make(Lazy)()).toBe('smtp');
});

test('a scoped service uses the bindings of the container that is asked', async () => {
  const { parent, child } = family();
  parent.scoped(Signup);
  child.instance(Mailer, 'fake');
  const mailers = await parent.runInScope(() => [child.make(Signup).mailer, parent.make(Signup).mailer]);
  expect(mailers).toEqual(['fake', 'smtp']);
});

test("a child's tags, decorators and contextual bindings add to the parent's", () => {
  const { parent, child } = family();
  const Services = token('services');
  parent.tag([Mailer], Services);
  child.tag([Signup], Services);
  child.decorate(Mailer, (inner) => `logged ${inner}`);
  child.when(Signup).needs(Mailer).give('special');
  expect(child.tagged(Services)).toEqual(['logged smtp', new Signup('special')]);
  expect([parent.tagged(Services), parent.make(Signup).mailer]).toEqual([['smtp'], 'smtp']);
});

test('closing a child closes only its own singletons', async () => {
  const { parent, child } = family();
  const closed = [];
  parent.singleton(Signup, Signup, { dispose: () => closed.push('parent') });
  child.singleton(Mailer, () => 'own', { dispose: () => closed.push('child') });
  child.make(Signup);
  child.make(Mailer);
  await child.close();
  expect(closed).toEqual(['child']);
});
