import { HttpError } from '../http-error.js';

const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** Two bytes make a level, which takes hundreds to hold. */
const MOST_BRANCHES = 20_000;

/** A level of fields. Indexes are keys like any other until the end, so `a[999999999]` allocates nothing. */
class Branch {
  /** A branch, or the values that were sent under one name. */
  readonly children = new Map<string, Branch | unknown[]>();
  nextIndex = 0;
}

/** Reads `lines[0][name]` and `tags[]` as objects and lists. A name that is repeated gives a list too. */
export function nestFields(
  pairs: Iterable<readonly [string, unknown]>,
  depth: number,
): Record<string, unknown> {
  let branches = 0;
  const newBranch = (): Branch => {
    if (branches++ <= MOST_BRANCHES) return new Branch();
    throw new HttpError(413, `The form has more than ${MOST_BRANCHES} lists and objects.`, {
      code: 'E_BODY_TOO_LARGE',
      hint: 'Send that much data as JSON.',
    });
  };
  const root = newBranch();
  for (const [name, value] of pairs) {
    const keys = keysOf(name, depth);
    let branch = root;
    for (const [level, written] of keys.entries()) {
      const key = written === '' && level > 0 ? String(branch.nextIndex) : written;
      if (INDEX.test(key)) branch.nextIndex = Math.max(branch.nextIndex, Number(key) + 1);
      const isLast = level === keys.length - 1;
      const child = branch.children.get(key) ?? (isLast ? [] : newBranch());
      if (Array.isArray(child) !== isLast) {
        throw new HttpError(400, 'A field is sent both as a value and with fields inside it.', {
          code: 'E_FORM_MALFORMED',
        });
      }
      branch.children.set(key, child);
      if (Array.isArray(child)) child.push(value);
      else branch = child;
    }
  }
  return objectOf(root);
}

/** A name with stray brackets is plain text. */
function keysOf(name: string, depth: number): string[] {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']')) return [name];
  const inner = name.slice(open + 1, -1).split('][', depth);
  if (inner.some((key) => key.includes('[') || key.includes(']'))) return [name];
  if (inner.length < depth) return [name.slice(0, open), ...inner];
  throw new HttpError(400, `The fields nest deeper than ${depth} levels.`, {
    code: 'E_BODY_TOO_DEEP',
    hint: 'The limit is limits.depth.',
  });
}

function objectOf(branch: Branch): Record<string, unknown> {
  // Without a prototype, `__proto__` and `constructor` are names like any other.
  const object = Object.create(null) as Record<string, unknown>;
  for (const [key, child] of branch.children) object[key] = valueOf(child);
  return object;
}

function valueOf(node: Branch | unknown[]): unknown {
  if (Array.isArray(node)) return node.length === 1 ? node[0] : node;
  const { children, nextIndex } = node;
  // Indexes with gaps may be ids, which a list would lose.
  const isList = children.size === nextIndex && [...children.keys()].every((key) => INDEX.test(key));
  if (!isList) return objectOf(node);
  return Array.from({ length: nextIndex }, (_, index) => valueOf(children.get(String(index)) as Branch));
}
