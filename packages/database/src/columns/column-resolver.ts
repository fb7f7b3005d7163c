import type {
  AggregateFunctionNode,
  AliasNode,
  BinaryOperationNode,
  ColumnNode,
  FunctionNode,
  IdentifierNode,
  InsertQueryNode,
  OperationNode,
  ParensNode,
  ReferenceNode,
  SelectQueryNode,
  TableNode,
  UpdateQueryNode,
} from 'kysely';
import { operatorOf } from '../engine/compiler.js';
import { DIGITS_IN_A_DOUBLE, type ColumnType, type DecimalType } from './column-types.js';

/** The columns of a table or view by their names in lower case. A plain column has no type. */
export type Columns = ReadonlyMap<string, Operand>;

/** An integer needs no care of its own, but arithmetic with one keeps a decimal exact. */
export type Operand = ColumnType | 'integer' | undefined;

export type Catalogue = (table: string, node: TableNode) => Columns;

/** The nodes around an expression, outermost first. */
type Scope = readonly OperationNode[];

type Sources = Pick<SelectQueryNode, 'from' | 'joins' | 'with'> &
  Pick<UpdateQueryNode, 'table'> &
  Pick<InsertQueryNode, 'into'>;

export function as<Node extends OperationNode>(
  node: OperationNode | undefined,
  kind: Node['kind'],
): Node | undefined {
  return node?.kind === kind ? (node as Node) : undefined;
}

/** The name of a table, column or alias. */
export function nameOf(node: OperationNode | undefined): string | undefined {
  switch (node?.kind) {
    case 'AliasNode':
      return nameOf((node as AliasNode).alias);
    case 'TableNode':
      return nameOf((node as TableNode).table.identifier);
    case 'ReferenceNode':
    case 'ColumnNode':
      return nameOf((node as ReferenceNode | ColumnNode).column);
    default:
      return as<IdentifierNode>(node, 'IdentifierNode')?.name.toLowerCase();
  }
}

export function unaliased(node: OperationNode): OperationNode {
  return as<AliasNode>(node, 'AliasNode')?.node ?? node;
}

/** Works out which declared type an expression of a query has, through aliases, joins and subqueries. */
export class ColumnResolver {
  readonly #catalogue: Catalogue;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  typeOf(node: OperationNode | undefined, scope: Scope): ColumnType | undefined {
    const type = this.operandOf(node, scope);
    return type === 'integer' ? undefined : type;
  }

  operandOf(node: OperationNode | undefined, scope: Scope): Operand {
    switch (node?.kind) {
      case 'ReferenceNode':
      case 'ColumnNode':
        return this.#column(nameOf((node as ReferenceNode).table), nameOf(node) ?? '*', scope);
      case 'AliasNode':
      case 'ParensNode':
        return this.operandOf((node as ParensNode).node, scope);
      case 'SelectQueryNode':
        return this.typeOf((node as SelectQueryNode).selections?.[0]?.selection, [...scope, node]);
      case 'FunctionNode': {
        const {
          func,
          arguments: [first],
        } = node as FunctionNode;
        const type = func === 'coalesce' ? this.typeOf(first, scope) : undefined;
        return type?.kind === 'decimal' && type.isText ? undefined : type;
      }
      case 'BinaryOperationNode':
        return this.#arithmetic(node as BinaryOperationNode, scope);
      case 'AggregateFunctionNode':
        return this.#aggregate(node as AggregateFunctionNode, scope);
      default:
        return undefined;
    }
  }

  #arithmetic(node: BinaryOperationNode, scope: Scope): DecimalType | undefined {
    const operator = operatorOf(node);
    if (operator !== '+' && operator !== '-' && operator !== '*') return undefined;
    const sides = [node.leftOperand, node.rightOperand].map((side) => this.operandOf(side, scope));
    const scales = sides.flatMap((side) =>
      typeof side === 'object' && side.kind === 'decimal' && !side.isText ? [side.scale] : [],
    );
    if (scales.length === 0 || (scales.length === 1 && !sides.includes('integer'))) return undefined;
    const scale = operator === '*' ? scales.reduce((a, b) => a + b) : Math.max(...scales);
    return { kind: 'decimal', precision: DIGITS_IN_A_DOUBLE, scale, isText: false, isComputed: true };
  }

  #aggregate({ func, aggregated }: AggregateFunctionNode, scope: Scope): ColumnType | undefined {
    const type = this.typeOf(aggregated[0], scope);
    const isExtreme = func === 'min' || func === 'max';
    if (type?.kind !== 'decimal') return isExtreme && type?.kind !== 'json' ? type : undefined;
    if (isExtreme) return { ...type, isComputed: true };
    return func === 'sum' ? { ...type, isText: false, isComputed: true } : undefined;
  }

  #column(table: string | undefined, column: string, scope: Scope): Operand {
    for (let depth = scope.length; depth > 0; depth--) {
      const query = scope[depth - 1] as OperationNode & Sources;
      for (const source of sourcesOf(query)) {
        if (
          table !== undefined &&
          table !== nameOf(source) &&
          !(table === 'excluded' && source === query.into)
        )
          continue;
        const columns = this.#columnsOf(source, scope.slice(0, depth));
        if (columns.has(column)) return columns.get(column);
      }
    }
    return undefined;
  }

  /** The last node of the scope is the query that reads from the source. */
  #columnsOf(source: OperationNode, scope: Scope): Columns {
    const node = unaliased(source);
    if (node.kind === 'SelectQueryNode')
      return this.#selected(node as SelectQueryNode, scope.map(withoutSources));
    const name = node.kind === 'TableNode' ? nameOf(node) : undefined;
    if (name === undefined) return new Map();
    for (let depth = scope.length; depth > 0; depth--) {
      const { with: clause } = scope[depth - 1] as Sources;
      const position = clause?.expressions.findIndex((common) => nameOf(common.name.table) === name) ?? -1;
      if (!clause || position < 0) continue;
      // It sees only those before it, so a recursive one ends here.
      const earlier = {
        kind: 'SelectQueryNode',
        with: { ...clause, expressions: clause.expressions.slice(0, position) },
      } as const;
      return this.#columnsOf(clause.expressions[position]!.expression, [
        ...scope.slice(0, depth - 1),
        earlier,
      ]);
    }
    return this.#catalogue(name, node as TableNode);
  }

  #selected(query: SelectQueryNode, outer: Scope): Columns {
    const scope = [...outer, query];
    return new Map(
      (query.selections ?? []).flatMap(({ selection }) => {
        const name = nameOf(selection);
        if (name !== undefined) return [[name, this.operandOf(selection, scope)] as const];
        const table = nameOf((selection as ReferenceNode).table);
        const sources = sourcesOf(query).filter((source) => table === undefined || table === nameOf(source));
        return sources.flatMap((source) => [...this.#columnsOf(source, scope)]);
      }),
    );
  }
}

function sourcesOf(node: OperationNode & Sources): OperationNode[] {
  if (!node.kind.endsWith('QueryNode')) return [];
  const { table, into, from, joins } = node;
  return [table ?? [], into ?? [], from?.froms ?? [], joins?.map((join) => join.table) ?? []].flat();
}

/** A derived table sees the common table expressions around it, and not the tables beside it. */
function withoutSources(node: OperationNode): OperationNode {
  return { kind: node.kind, with: (node as Sources).with } as OperationNode;
}
