const underlying = new WeakMap<object, object>();

/** An object that has `members`, and passes everything else on to `real`. */
export function overlay<Real extends object, Members extends object>(
  real: Real,
  members: Members,
): Real & Members {
  const holderOf = (member: PropertyKey): object => (Object.hasOwn(members, member) ? members : real);
  const combined = new Proxy(Object.create(Object.getPrototypeOf(real) as object) as Real & Members, {
    get(_target, member) {
      const holder = holderOf(member);
      const value: unknown = Reflect.get(holder, member);
      // Bound, since a method that uses private fields refuses a proxy.
      return typeof value === 'function' && member !== 'constructor' ? value.bind(holder) : value;
    },
    set: (_target, member, value) => Reflect.set(holderOf(member), member, value),
    has: (_target, member) => member in holderOf(member),
  });
  underlying.set(combined, real);
  return combined;
}

/** So that a second fake replaces the first, and does not lie on top of it. */
export function realOf<Real extends object>(service: Real): Real {
  return (underlying.get(service) as Real | undefined) ?? service;
}
