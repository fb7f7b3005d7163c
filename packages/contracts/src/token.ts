/** Names a service and carries its type. At run time it is a plain symbol. */
export type Token<T> = symbol & { readonly '~type': T };

export type Class<T = unknown> = new (...args: never[]) => T;

/** What a container is asked for: a token, or a class (abstract ones too). */
export type Key<T = unknown> = Token<T> | (abstract new (...args: never[]) => T);

/** Every call gives a distinct token; the name is only for messages. */
export function token<T>(name: string): Token<T> {
  return Symbol(name) as Token<T>;
}

/** The same token in every installed copy of the package that declares it. */
export function frameworkToken<T>(name: string): Token<T> {
  return Symbol.for(`tenon.${name}`) as Token<T>;
}
