import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync, type Program } from 'oxc-parser';

/** The module from which to import each name. */
export type Names = ReadonlyMap<string, string>;

const CONTRACTS = '@tenonjs/contracts';

/**
 * The exports of the Tenon packages that `folder` has installed. A package's richer token wins over the
 * contract of that name. A name that two entries export is left out, for a page's context to choose.
 */
export function tenonNames(folder: string): Names {
  const entries = new Map<string, string[]>();
  for (const [module, types] of entriesIn(join(folder, 'node_modules/@tenonjs'))) {
    for (const name of exportedNames(types)) entries.set(name, [...(entries.get(name) ?? []), module]);
  }
  const names = new Map<string, string>();
  for (const [name, modules] of entries) {
    const [module = CONTRACTS, rival] = modules.filter((other) => other !== CONTRACTS);
    if (!rival) names.set(name, module);
  }
  return names;
}

function* entriesIn(scope: string): Generator<[module: string, types: string]> {
  for (const name of existsSync(scope) ? readdirSync(scope) : []) {
    const { exports } = JSON.parse(readFileSync(join(scope, name, 'package.json'), 'utf8')) as {
      exports: Record<string, { types?: string }>;
    };
    for (const [entry, { types }] of Object.entries(exports)) {
      if (!types) continue;
      const file = join(scope, name, types);
      if (!existsSync(file)) throw new Error(`@tenonjs/${name} is not built. Run npm run build first.`);
      yield [`@tenonjs/${name}${entry.slice(1)}`, file];
    }
  }
}

export function exportedNames(file: string): Set<string> {
  const { staticExports } = parseSync(file, readFileSync(file, 'utf8')).module;
  return new Set(
    staticExports
      .flatMap(({ entries }) => entries)
      .flatMap(({ exportName, moduleRequest }) => {
        if (exportName.name) return exportName.name === 'default' ? [] : exportName.name;
        if (!moduleRequest?.value.startsWith('.')) return [];
        const stem = join(dirname(file), moduleRequest.value.replace(/\.js$/, ''));
        return [...exportedNames(`${stem}${file.endsWith('.d.ts') ? '.d.ts' : '.ts'}`)];
      }),
  );
}

/** What a module declares or imports at its top level. */
export function declaredNames(program: Program): Set<string> {
  return new Set(program.body.flatMap(boundBy));
}

function boundBy(node: unknown): string[] {
  if (Array.isArray(node)) return node.flatMap(boundBy);
  if (typeof node !== 'object' || node === null) return [];
  const parts = node as Record<string, unknown>;
  switch (parts.type) {
    case 'Identifier':
      return [String(parts.name)];
    case 'ImportDeclaration':
      return boundBy(parts.specifiers);
    case 'Property':
      return boundBy(parts.value);
    case 'AssignmentPattern':
      return boundBy(parts.left);
    case 'RestElement':
      return boundBy(parts.argument);
    case 'ExportDefaultDeclaration':
      return boundBy((parts.declaration as { id?: unknown }).id);
    case 'TSModuleDeclaration':
      return parts.declare ? [] : boundBy(parts.id);
    default:
      return boundBy(
        parts.id ??
          parts.local ??
          parts.declaration ??
          parts.declarations ??
          parts.properties ??
          parts.elements,
      );
  }
}
