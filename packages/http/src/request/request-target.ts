export interface RequestTarget {
  /** Decoded, except for the escapes of `%`, `/`, `?` and `#`, which parameters decode. */
  readonly path: string;
  /** Without the question mark. */
  readonly query: string;
  readonly isMalformed: boolean;
}

// What URL parsing or decoding could change: an escape, a dot segment, a backslash, a fragment, an origin.
const NEEDS_PARSING = /^[^/]|^[^?]*(?:[%\\]|\/\.)|#/;
const KEPT_ESCAPE = /%(25|2F|3F|23)/gi;

/** Reads a request line's target or a whole URL, and gives the same result for both. */
export function parseTarget(target: string): RequestTarget {
  if (NEEDS_PARSING.test(target)) return parseAsUrl(target);
  const mark = target.indexOf('?');
  const path = withoutTrailingSlash(mark === -1 ? target : target.slice(0, mark));
  return { path, query: mark === -1 ? '' : target.slice(mark + 1), isMalformed: false };
}

function parseAsUrl(target: string): RequestTarget {
  if (target === '*') return { path: target, query: '', isMalformed: false };
  try {
    // Joined rather than resolved, since resolving would read `//a/b` as the host `a`.
    const { pathname, search } = new URL(target.startsWith('/') ? `http://localhost${target}` : target);
    const path = withoutTrailingSlash(decodeURIComponent(pathname.replace(KEPT_ESCAPE, '%25$1')));
    // No file system or database takes a NUL in text.
    if (!path.includes('\0')) return { path, query: search.slice(1), isMalformed: false };
  } catch {
    // Refused below.
  }
  return { path: target.split('?', 1)[0] as string, query: '', isMalformed: true };
}

function withoutTrailingSlash(path: string): string {
  return path.length > 1 && path.endsWith('/') ? path.slice(0, -1) : path;
}
