import type { Settings } from '../settings.js';

export function categoryOf(route: string, { categories, autoCategories }: Settings): string {
  const custom = categories.find(([pattern]) => matches(pattern, route));
  if (custom) return custom[1];
  const segments = route.startsWith('/') ? route.split('/').filter(Boolean) : [];
  const name = segments[0] === 'api' && segments.length > 1 ? segments[1] : segments[0];
  if (!autoCategories || name === undefined || /^[:*{]/.test(name)) return 'Other';
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `/admin/*` also matches `/admin`. */
function matches(pattern: string, route: string): boolean {
  if (pattern === route || pattern === `${route}/*`) return true;
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined || !route.startsWith(first)) return false;
  let position = first.length;
  for (const part of rest) {
    const found = route.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return route.slice(position).endsWith(last);
}
