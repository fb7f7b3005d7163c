import { listParameters } from './parameters.js';
import type { RuleUse } from './rule.js';

const REGIONS = 'Africa America Antarctica Arctic Asia Atlantic Australia Europe Indian Pacific'.split(' ');
const NAME = /^[A-Z][\w+-]{1,30}(?:\/[A-Z][\w+-]{1,30}){0,2}$/;
const canonical = new Set(['UTC']);

/** `Intl` also takes offsets and any case, which are not names of zones. */
function resolveZone(text: string): string | undefined {
  if (canonical.has(text)) return text;
  if (!NAME.test(text)) return undefined;
  try {
    const resolved = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone;
    canonical.add(resolved);
    return resolved === text || resolved.toLowerCase() !== text.toLowerCase() ? resolved : undefined;
  } catch {
    return undefined;
  }
}

function zonesOf(country: string): readonly string[] {
  if (!/^[a-z]{2}$/i.test(country)) return [];
  // Engines have this as a method or as a getter, by their age.
  const locale = new Intl.Locale(`und-${country}`) as { getTimeZones?(): string[]; timeZones?: string[] };
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}

/** `timezone`, `timezone:Europe`, `timezone:per_country,NO`, or `timezone:all_with_bc` for old names too. */
export function timeZoneTest(use: RuleUse): (text: string) => boolean {
  const [written = 'all', ...rest] =
    use.parameters === undefined ? [] : listParameters(use, 'timezone:Europe');
  const group = written.toLowerCase();
  const local = group === 'per_country' ? zonesOf(rest.join()) : [];
  const regions = [...REGIONS, 'UTC'].filter((region) => group === 'all' || region.toLowerCase() === group);
  if (local.length > 0) return (text) => isIn(REGIONS, text) && local.includes(resolveZone(text) ?? '');
  if (rest.length === 0 && group === 'all_with_bc') return (text) => resolveZone(text) !== undefined;
  if (rest.length === 0 && regions.length > 0)
    return (text) => isIn(regions, text) && resolveZone(text) !== undefined;
  return use.refuse(
    'names no group of time zones',
    'For example: timezone:Europe, or timezone:per_country,NO.',
  );
}

function isIn(regions: readonly string[], text: string): boolean {
  return regions.includes(text.split('/', 1)[0] as string);
}
