import { TenonError } from '@tenonjs/contracts';

type ParamName<Text> = Text extends `${infer Name}{${string}` ? Name : Text;

type SegmentParam<Segment> = Segment extends `:${infer Text}`
  ? Text extends `${infer Optional}?`
    ? { [K in ParamName<Optional> & string]?: string }
    : { [K in ParamName<Text> & string]: string }
  : {};

/** Drops the patterns, which may hold a slash. */
type WithoutPatterns<Path> = Path extends `${infer Head}{${string}}/${infer Tail}`
  ? `${Head}/${WithoutPatterns<Tail>}`
  : Path extends `${infer Head}{${string}}?`
    ? `${Head}?`
    : Path extends `${infer Head}{${string}}`
      ? Head
      : Path & string;

type SegmentParams<Path> = Path extends `${infer Segment}/${infer Rest}`
  ? SegmentParam<Segment> & SegmentParams<Rest>
  : SegmentParam<Path>;

/** `'/orders/:id/:tab?'` gives `{ id: string; tab?: string }`. */
export type PathParams<Path> = string extends Path
  ? Record<string, string | undefined>
  : Path extends `${string}:${string}`
    ? SegmentParams<WithoutPatterns<Path>>
    : {};

const SEGMENT = /:\w+\{.+?\}\??(?=\/|$)|[^/]+/g;
const PARAMETER = /^:([A-Za-z_]\w*)(?:\{(.+)\})?(\?)?$/;
const RESERVED = /[:*{}?#%\\]|^\.\.?$/;

export interface RoutePath {
  /** With one leading slash and no trailing one. */
  readonly path: string;
  /** The same without parameter names: two routes of one shape match the same requests. */
  readonly shape: string;
}

/** Joins prefixes and a path, and refuses what Hono would read in a way that the types do not. */
export function parseRoutePath(parts: readonly string[]): RoutePath {
  const segments = parts.flatMap((part) => part.match(SEGMENT) ?? []);
  const path = `/${segments.join('/')}`;
  const names = new Set<string>();
  // The patterns of a route end up in one expression, each in a named group.
  let groups = '';
  const shapes = segments.map((segment, index) => {
    const [, name, pattern = '', optional = ''] = PARAMETER.exec(segment) ?? [];
    if (name === undefined) {
      if (RESERVED.test(segment)) throw invalidPath(path, `"${segment}" is neither text nor a parameter`);
      return segment;
    }
    if (name === '__proto__') throw invalidPath(path, 'a parameter cannot be named __proto__');
    if (names.has(name)) throw invalidPath(path, `it has :${name} twice`);
    if (optional && index < segments.length - 1) throw invalidPath(path, `:${name}? is not last`);
    if (!isPattern(pattern)) throw invalidPath(path, `the pattern of :${name} is not a regular expression`);
    groups += `(?<$${name}>${pattern})`;
    if (!isPattern(groups))
      throw invalidPath(path, `the pattern of :${name} repeats a group's name, or lacks one that it uses`);
    if (/^\^|(?<!\\)\$$/.test(pattern)) throw invalidPath(path, `the pattern of :${name} needs no ^ or $`);
    names.add(name);
    return `:{${pattern}}${optional}`;
  });
  return { path, shape: shapes.join('/') };
}

function isPattern(pattern: string): boolean {
  try {
    return new RegExp(pattern) instanceof RegExp;
  } catch {
    return false;
  }
}

function invalidPath(path: string, reason: string): TenonError {
  return new TenonError('E_ROUTE_INVALID', `The route path ${path} is not valid: ${reason}.`, {
    hint: 'A segment is plain text, :name, :name{[0-9]+}, or a last :name?. :rest{.+} takes all that is left.',
  });
}

export interface Parameter {
  readonly name: string;
  readonly pattern: string | undefined;
  readonly isOptional: boolean;
}

export function segmentsOf(path: string): (string | Parameter)[] {
  return (path.match(SEGMENT) ?? []).map((segment) => {
    const [, name, pattern, optional] = PARAMETER.exec(segment) ?? [];
    return name === undefined ? segment : { name, pattern, isOptional: optional !== undefined };
  });
}

export function parametersOf(path: string): Parameter[] {
  return segmentsOf(path).filter((segment) => typeof segment !== 'string');
}

export function isAtOrBelow(path: string, base: string): boolean {
  return path.startsWith(base) && (path.length === base.length || path[base.length] === '/');
}

/** For `isAtOrBelow`. `/api`, `/api/` and `api/*` all mean the same. */
export function pathPrefixes(option: string, paths: readonly string[] | undefined): string[] | undefined {
  if (paths === undefined) return undefined;
  const bases = [paths].flat().map((path) => `/${path}`.replace(/^\/\//, '/').replace(/\/\*?$/, ''));
  if (!bases.some((base) => base.includes('*'))) return bases;
  throw new TenonError('E_OPTION_INVALID', `${option} can have a * only as a path's last segment.`, {
    hint: "A path such as '/api' also covers all that is below it.",
  });
}
