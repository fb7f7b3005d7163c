export interface AnyRelation {
  readonly '~relation': { related: unknown; query: unknown };
}

export type RelationName<M> = { [Name in keyof M]-?: M[Name] extends AnyRelation ? Name : never }[keyof M] &
  string;

/** Looks at one member only, so a check costs as much as its path is long, however many models there are. */
export type Part<M, Name, Which extends 'related' | 'query'> = Name extends keyof M
  ? M[Name] extends infer Member
    ? Member extends AnyRelation
      ? Member['~relation'][Which]
      : never
    : never
  : never;

/** The path itself when it exists, and otherwise the paths that might have been meant. */
type Nearest<M, P extends string, Before extends string = ''> = P extends `${infer Head}.${infer Rest}`
  ? [Part<M, Head, 'related'>] extends [never]
    ? `${Before}${RelationName<M>}`
    : Nearest<Part<M, Head, 'related'>, Rest, `${Before}${Head}.`>
  : [Part<M, P, 'related'>] extends [never]
    ? `${Before}${RelationName<M>}`
    : `${Before}${P}`;

export type Path<M, P extends string> = P extends Nearest<M, P> ? P : Nearest<M, P>;

export type Paths<M, P extends string> = (Path<M, P> | readonly Path<M, P>[])[];

export type QueryAt<M, P> = P extends `${infer Head}.${infer Rest}`
  ? QueryAt<Part<M, Head, 'related'>, Rest>
  : Part<M, P, 'query'>;

export type Constrain<M, P> = (query: QueryAt<M, P>) => void;

export type Constraints<M, P extends string> = {
  [Each in P]: [QueryAt<M, Each>] extends [never] ? `${Each} is not a relation` : Constrain<M, Each>;
};

/** The same check by structure, which also works on `this` inside a model's own methods. */
export type HasPaths<List> = List extends readonly [infer First extends string, ...infer Rest]
  ? HasPath<First> & HasPaths<Rest>
  : List extends readonly []
    ? unknown
    : never;

type HasPath<P extends string> = P extends `${infer Head}.${infer Rest}`
  ? Record<Head, { '~relation': { related: HasPath<Rest> } }>
  : Record<P, AnyRelation>;

type Unaliased<P> = P extends `${infer Name} as ${string}` ? Name : P;

export type CountName<P extends string> = P extends `${string} as ${infer Alias}` ? Alias : `${P}_count`;

export type CountPath<M, P extends string> = P extends unknown
  ? [Part<M, Unaliased<P>, 'related'>] extends [never]
    ? RelationName<M>
    : P
  : never;

export type CountConstraints<M, P extends string> = {
  [Each in P]: [Part<M, Unaliased<Each>, 'query'>] extends [never]
    ? `${Each} is not a relation`
    : (query: Part<M, Unaliased<Each>, 'query'>) => void;
};
