/** What an object inherits, and an array's `length`, are not input. */
export function getOwn(container: unknown, key: string): unknown {
  if (typeof container !== 'object' || container === null || !Object.hasOwn(container, key)) return undefined;
  if (key === 'length' && Array.isArray(container)) return undefined;
  return (container as Record<string, unknown>)[key];
}

/** Assigning to `__proto__` would replace the prototype. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
