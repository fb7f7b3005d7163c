import { parseSync, Visitor } from 'oxc-parser';

/** Every module that a file names: imports and exports, of types too, `import()`, `require()` and `declare module`. */
export function importedModules(file: string, source: string): string[] {
  const { program, errors } = parseSync(file, source);
  if (errors[0]) throw new Error(`Cannot parse ${file}: ${errors[0].message}`);

  const found: string[] = [];
  const add = (node: unknown): void => {
    const { value, quasis } = Object(node) as { value?: unknown; quasis?: { value: { raw: string } }[] };
    const text = quasis?.[0]?.value.raw ?? value;
    if (typeof text === 'string') found.push(text);
  };
  new Visitor({
    ImportDeclaration: (node) => add(node.source),
    ExportNamedDeclaration: (node) => add(node.source),
    ExportAllDeclaration: (node) => add(node.source),
    ImportExpression: (node) => add(node.source),
    TSImportType: (node) => add(node.source),
    TSExternalModuleReference: (node) => add(node.expression),
    TSModuleDeclaration: (node) => add(node.id),
    CallExpression(node) {
      // `createRequire(url)('name')` too.
      const callee = node.callee.type === 'CallExpression' ? node.callee.callee : node.callee;
      if (callee.type === 'Identifier' && /^(require|createRequire)$/.test(callee.name))
        add(node.arguments[0]);
    },
  }).visit(program);
  return found;
}
