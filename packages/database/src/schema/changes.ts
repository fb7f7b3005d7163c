export type IntegerType = 'tinyInteger' | 'smallInteger' | 'integer' | 'bigInteger';

export type ColumnType =
  | { readonly kind: IntegerType; readonly increments?: boolean }
  | { readonly kind: 'string'; readonly length: number }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | {
      readonly kind:
        | 'text'
        | 'double'
        | 'boolean'
        | 'date'
        | 'time'
        | 'instant'
        | 'json'
        | 'jsonb'
        | 'uuid'
        | 'binary';
    };

export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  nullable?: boolean;
  unsigned?: boolean;
  default?: unknown;
  useCurrent?: boolean;
  /** Redefines a column that exists. */
  change?: boolean;
}

export type ReferentialAction = 'cascade' | 'restrict' | 'set null' | 'no action';

export interface Index {
  readonly kind: 'index' | 'unique' | 'primary';
  readonly name: string;
  readonly columns: readonly string[];
}

export interface ForeignKey {
  readonly kind: 'foreign';
  readonly name: string;
  readonly columns: readonly string[];
  references: readonly string[];
  on?: string;
  onDelete?: ReferentialAction;
  onUpdate?: ReferentialAction;
}

/** One thing that a blueprint asks for. They are applied in order. */
export type Change =
  | { readonly kind: 'column'; readonly column: Column }
  | Index
  | ForeignKey
  | { readonly kind: 'dropColumn' | 'dropIndex' | 'dropForeign'; readonly name: string }
  | { readonly kind: 'dropPrimary' }
  | { readonly kind: 'renameColumn'; readonly from: string; readonly to: string };

export function isIncrementing({ type }: Column): boolean {
  return 'increments' in type && type.increments === true;
}
