import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createContainer, optional, tagged, token } from '../src/index.js';

const summary = (problems) => problems.map(({ code, path }) => `${code} ${path.join(' > ')}`).sort();

/** A class that fails the test if it is constructed. */
function service(name, inject, injectMethods) {
  const { [name]: made } = {
    [name]: class {
      constructor() {
        throw new Error(`${name} was constructed`);
      }
    },
  };
  return Object.assign(made, { inject, injectMethods });
}

test('reports every missing binding, cycle and capture once, with its path, and constructs nothing', () => {
  const [Mailer, Sms, User, A, B, Clock] = ['mailer', 'sms', 'user', 'a', 'b', 'clock'].map(token);
  const container = createContainer();
  container.bind(service('Controller', [service('Signup', [Mailer, Sms, optional(token('extra'))])]));
  container.singleton(A, service('First', [B]));
  container.bind(B, service('Second', [A]));
  container.singleton(service('Checkout', [service('Cart', [User, Clock])]));
  container.scoped(User, service('Session', []));
  container.singleton(Clock, () => expect('the factory').toBe('never run'));

  expect(summary(container.validate())).toEqual([
    'E_BINDING_CAPTIVE Checkout > Cart > user',
    'E_BINDING_CYCLE a > b > a',
    'E_BINDING_MISSING Controller > Signup > mailer',
    'E_BINDING_MISSING Controller > Signup > sms',
  ]);
});

test('checks roots, methods, aliases, tags and contextual bindings', () => {
  const [Gone, Reports, Disk] = ['gone', 'reports', 'disk'].map(token);
  class Tenant {}
  const container = createContainer();
  container.alias(token('alias'), Gone);
  container.tag([service('Sales', [Gone])], Reports);
  container
    .when(Tenant)
    .needs(Disk)
    .give(service('TenantDisk', [Gone]));
  container
    .when(service('Backup', [Disk]))
    .needs(Disk)
    .give(service('Tape', [Gone]));

  expect(summary(container.validate([service('Job', [tagged(Reports)], { handle: [Gone] })]))).toEqual([
    'E_BINDING_MISSING Backup > disk > Tape > gone',
    'E_BINDING_MISSING Job > Sales > gone',
    'E_BINDING_MISSING Job.handle() > gone',
    'E_BINDING_MISSING alias > gone',
    'E_BINDING_MISSING disk > TenantDisk > gone',
  ]);
});

test('a singleton cannot need what only a context gives, but its methods can take a scoped service', () => {
  const [Disk, User] = ['disk', 'user'].map(token);
  const container = createContainer();
  container.when('acme').needs(Disk).give('own');
  container.scoped(User, () => 'guest');
  container.bind(service('PerUse', [Disk]));
  container.singleton(service('Shared', [Disk], { handle: [User] }));
  expect(summary(container.validate())).toEqual(['E_BINDING_MISSING Shared > disk']);
});

test('a graph with 2^60 paths is checked', () => {
  let layer = [token('bottom')];
  for (let depth = 0; depth < 60; depth++) layer = [service(`L${depth}`, layer), service(`R${depth}`, layer)];
  expect(
    createContainer()
      .validate(layer)
      .map(({ path }) => path.at(-2)),
  ).toEqual(['L0', 'R0']);
});

test('a random graph is valid exactly when everything in it can be made', async () => {
  const node = fc.record({
    lifetime: fc.constantFrom('bind', 'singleton', 'scoped'),
    needs: fc.array(fc.nat(7), { maxLength: 2, size: 'xsmall' }),
  });
  const outcomes = new Set();
  const agrees = fc.asyncProperty(
    fc.array(node, { minLength: 7, maxLength: 8 }),
    fc.boolean(),
    async (nodes, acyclic) => {
      const keys = Array.from({ length: 8 }, (_, index) => token(`k${index}`));
      const container = createContainer();
      for (const [index, { lifetime, needs }] of nodes.entries()) {
        const inject = needs.filter((need) => !acyclic || need < index).map((need) => keys[need]);
        container[lifetime](keys[index], Object.assign(class {}, { inject }));
      }
      const isValid = container.validate().length === 0;
      const made = container.runInScope(() => nodes.map((_, index) => container.make(keys[index])));
      expect(
        await made.then(
          () => true,
          () => false,
        ),
      ).toBe(isValid);
      outcomes.add(isValid);
    },
  );
  await fc.assert(agrees, { seed: 7, numRuns: 200 });
  expect(outcomes.size).toBe(2);
});
