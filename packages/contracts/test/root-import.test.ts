import { readFileSync } from 'node:fs';
import { createContext, SourceTextModule } from 'node:vm';
import { expect, test } from '@jest/globals';

test('the root import runs with no Node module and no Node global, as in a browser', async () => {
  const context = createContext({});
  const modules = new Map();
  const load = (url) => {
    if (!modules.has(url.href)) {
      modules.set(
        url.href,
        new SourceTextModule(readFileSync(url, 'utf8'), { context, identifier: url.href }),
      );
    }
    return modules.get(url.href);
  };
  const root = load(new URL('../dist/index.js', import.meta.url));
  await root.link((specifier, importer) => {
    expect(specifier).toMatch(/^\.\.?\//);
    return load(new URL(specifier, importer.identifier));
  });
  await root.evaluate();
  expect(root.namespace.toMilliseconds('2s')).toBe(2000);
});
