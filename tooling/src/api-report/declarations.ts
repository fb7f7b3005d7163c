// TypeScript 7, which builds the packages, has no compiler API.
import ts from 'typescript-5';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Reads one package's built declarations. What other packages declare is named, and not followed. */
export class Declarations {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #reached = new Set<ts.Statement>();
  readonly #imports = new Set<string>();

  constructor(files: readonly string[]) {
    const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
    const host = ts.createCompilerHost(options, true);
    host.resolveModuleNameLiterals = (literals, from) =>
      literals.map(({ text }) =>
        text.startsWith('.')
          ? ts.resolveModuleName(text, from, options, host)
          : { resolvedModule: undefined },
      );
    this.#program = ts.createProgram(files, options, host);
    this.#checker = this.#program.getTypeChecker();
  }

  /** One line for each export of an entry. Everything that they reach joins `statements()`. */
  exportsOf(file: string): string[] {
    const source = this.#program.getSourceFile(file);
    if (!source) throw new Error(`${file} is missing. Run "npm run build" first.`);
    const module = this.#checker.getSymbolAtLocation(source);
    const exported = module ? this.#checker.getExportsOfModule(module) : [];
    return exported
      .toSorted((a, b) => compare(a.name, b.name))
      .map((symbol) => {
        const { origin, isTypeOnly } = this.#follow(symbol);
        return `${isTypeOnly ? 'type ' : ''}${describeAlias(symbol.name, origin)}`;
      });
  }

  /** By name, so that moving a declaration to another file changes nothing. */
  statements(): string[] {
    for (const { statements } of this.#program.getSourceFiles()) {
      for (const statement of statements) if (actsByItself(statement)) this.#reach(statement);
    }
    const declared = [...this.#reached]
      .map((statement) => ({ name: nameOf(statement), text: print(statement) }))
      // Overloads keep their order, which decides among them.
      .toSorted((a, b) => compare(a.name, b.name))
      .map(({ text }) => text);
    return [[...this.#imports].toSorted(compare).join('\n'), ...declared].filter(Boolean);
  }

  #follow(start: ts.Symbol): { origin: string; isTypeOnly: boolean } {
    let symbol = start;
    let isTypeOnly = false;
    while (symbol.flags & ts.SymbolFlags.Alias) {
      const [alias] = symbol.declarations ?? [];
      isTypeOnly ||= alias !== undefined && ts.isTypeOnlyImportOrExportDeclaration(alias);
      const foreign = alias && foreignOrigin(alias);
      if (foreign) return { origin: foreign, isTypeOnly };
      const target = this.#checker.getImmediateAliasedSymbol(symbol);
      if (!target) throw new Error(`Cannot find the declaration of ${symbol.name}.`);
      symbol = target;
    }
    for (const declaration of symbol.declarations ?? []) {
      if (ts.isSourceFile(declaration)) {
        const members = this.exportsOf(declaration.fileName);
        return { origin: `{ ${members.join(', ')} }`, isTypeOnly };
      }
      const statement = ts.findAncestor(declaration, ({ parent }) => ts.isSourceFile(parent));
      this.#reach(statement as ts.Statement);
    }
    return { origin: symbol.name, isTypeOnly: isTypeOnly || !(symbol.flags & ts.SymbolFlags.Value) };
  }

  #reach(statement: ts.Statement): void {
    if (this.#reached.has(statement)) return;
    this.#reached.add(statement);
    const visit = (node: ts.Node): void => {
      const symbol = ts.isIdentifier(node) ? this.#checker.getSymbolAtLocation(node) : undefined;
      if (symbol?.declarations) {
        const { origin } = this.#follow(symbol);
        if (symbol.flags & ts.SymbolFlags.Alias && origin !== symbol.name) {
          this.#imports.add(`import ${describeAlias(symbol.name, origin)}`);
        }
      }
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }
}

/** An augmentation, or `export * from` another package. No export leads to either. */
function actsByItself(statement: ts.Statement): boolean {
  if (ts.isExportDeclaration(statement)) return !statement.exportClause && !!foreignModule(statement);
  if (!ts.isModuleDeclaration(statement)) return false;
  return ts.isStringLiteral(statement.name) || statement.name.text === 'global';
}

function foreignModule({ moduleSpecifier }: ts.ImportDeclaration | ts.ExportDeclaration): string | undefined {
  const name = (moduleSpecifier as ts.StringLiteral | undefined)?.text;
  return name?.startsWith('.') ? undefined : name;
}

function foreignOrigin(alias: ts.Declaration): string | undefined {
  const statement = ts.findAncestor(
    alias,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  const module = statement && foreignModule(statement);
  if (!module) return undefined;
  if (ts.isImportSpecifier(alias) || ts.isExportSpecifier(alias)) {
    return `${(alias.propertyName ?? alias.name).text} from '${module}'`;
  }
  return `${ts.isImportClause(alias) ? 'default' : '*'} from '${module}'`;
}

function describeAlias(name: string, origin: string): string {
  return origin.split(' ')[0] === name ? origin : `${name} = ${origin}`;
}

function nameOf(statement: ts.Statement): string {
  const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return ts.getNameOfDeclaration(named as ts.Declaration)?.getText() ?? '';
}

function print(statement: ts.Statement): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(?:export (?![*=]))?(?:declare )?/, '')
    .replaceAll(/import\(["']\.[^"']*["']\)\./g, '')
    .replaceAll(/^ +#private;\n/gm, '')
    .replaceAll(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

/** Not `localeCompare`, whose order depends on the machine. */
export function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
