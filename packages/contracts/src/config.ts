import type { Duration } from './duration.js';
import { frameworkToken, type Token } from './token.js';

/** Environment variables. A typed getter throws for a value that it cannot convert. */
export interface Env {
  get(name: string): string | undefined;
  get(name: string, fallback: string): string;
  int(name: string): number | undefined;
  int(name: string, fallback: number): number;
  number(name: string): number | undefined;
  number(name: string, fallback: number): number;
  bool(name: string): boolean | undefined;
  bool(name: string, fallback: boolean): boolean;
  /** Splits at commas. */
  list(name: string): string[] | undefined;
  list(name: string, fallback: string[]): string[];
  /** Throws when the variable is unset or empty. */
  require(name: string): string;
  has(name: string): boolean;
  set(name: string, value: string): void;
}

export const Env: Token<Env> = frameworkToken('Env');

/** An application's config, by file name. Packages and applications add to it by declaration merging. */
export interface ConfigShape {}

type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | readonly unknown[]
  | Date
  | Function;

type KeyOf<T> = keyof T & (string | number);

type Paths<T, Depth extends unknown[]> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : Depth['length'] extends 8
      ? string
      : { [K in KeyOf<T>]-?: `${K}` | `${K}.${Paths<T[K], [...Depth, 0]>}` }[KeyOf<T>];

/** Every dot path into a shape. An empty shape admits any path. */
export type ConfigPath<Shape> = [keyof Shape] extends [never] ? string : Paths<Shape, []>;

type Child<T, K> = unknown extends T
  ? unknown
  : T extends Leaf
    ? undefined
    : K extends keyof T
      ? T[K] | (string extends keyof T ? undefined : number extends keyof T ? undefined : never)
      : K extends `${infer N extends number}`
        ? Child<T, N>
        : undefined;

type ValueAt<T, P> = P extends `${infer Head}.${infer Rest}` ? ValueAt<Child<T, Head>, Rest> : Child<T, P>;

export type ConfigValue<Shape, P> = [keyof Shape] extends [never] ? unknown : ValueAt<Shape, P>;

/** Below a Record any text is a path, so a mistyped one shows only by leading nowhere. */
type Reachable<Shape, P> = [ConfigValue<Shape, P>] extends [undefined] ? never : P;

export type DeepPartial<T> = T extends Leaf ? T : { [K in keyof T]?: DeepPartial<T[K]> };

/** The converting getters check at run time, so they also take paths that the shape does not declare. */
type AnyPath<Shape> = ConfigPath<Shape> | (string & {});

export interface ConfigRepository<Shape = ConfigShape> {
  get<P extends ConfigPath<Shape>>(path: Reachable<Shape, P>): ConfigValue<Shape, P>;
  get<P extends ConfigPath<Shape>, F>(
    path: Reachable<Shape, P>,
    fallback: F,
  ): NonNullable<ConfigValue<Shape, P>> | F;
  set<P extends ConfigPath<Shape>>(path: P, value: ConfigValue<Shape, P>): void;
  has(path: AnyPath<Shape>): boolean;
  all(): Shape;
  /** Objects merge at every depth; arrays and other values replace. */
  merge(values: DeepPartial<Shape>): void;
  /** Each converting getter throws for a value it cannot convert, and for a missing one with no fallback. */
  string(path: AnyPath<Shape>, fallback?: string): string;
  int(path: AnyPath<Shape>, fallback?: number): number;
  number(path: AnyPath<Shape>, fallback?: number): number;
  bool(path: AnyPath<Shape>, fallback?: boolean): boolean;
  list(path: AnyPath<Shape>, fallback?: string[]): string[];
  milliseconds(path: AnyPath<Shape>, fallback?: Duration): number;
}

export const ConfigRepository: Token<ConfigRepository> = frameworkToken('ConfigRepository');
