import { parametersOf, segmentsOf } from './route-path.js';

/** Gives a path's parameters, not yet decoded, or undefined when the path does not fit. */
export type PathReader = (path: string) => Record<string, string | undefined> | undefined;

/**
 * Undefined for a route that Hono can match. Its trie never tries a shorter match of a pattern, which
 * the rest of the route may need.
 */
export function patternedReader(template: string): PathReader | undefined {
  const parameters = parametersOf(template);
  if (!parameters.some(({ pattern }) => pattern !== undefined)) return undefined;
  const parts = segmentsOf(template).map((segment, index) => {
    if (typeof segment === 'string') return `/${segment.replace(/[.+^$()|[\]]/g, '\\$&')}`;
    const group = `(?<$${segment.name}>${segment.pattern ?? '[^/]+'})`;
    if (!segment.isOptional) return `/${group}`;
    return index === 0 ? `/${group}?` : `(?:/${group})?`;
  });
  const expression = new RegExp(`^${parts.join('')}$`);
  const groupNames = parameters.map(({ name }) => [name, `$${name}`] as const);
  return (path) => {
    const groups = expression.exec(path)?.groups;
    if (groups === undefined) return undefined;
    const values: Record<string, string | undefined> = {};
    for (const [name, group] of groupNames) values[name] = groups[group];
    return values;
  };
}
