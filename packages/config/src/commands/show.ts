import { ConfigRepository, defineCommand, TenonError, type Command } from '@tenonjs/contracts';
import { maskSecrets } from '../secrets.js';
import { isTree, leavesOf, valueAt } from '../tree.js';

export const showCommand: Command = defineCommand({
  name: 'config:show',
  description: 'Show the config in force, with secrets masked',
  arguments: { path: { description: 'A section or a value, such as app.name', optional: true } },
  options: { reveal: { type: 'boolean', description: 'Show secrets too' } },
  inject: [ConfigRepository],
  handle({ args: { path }, options: { reveal }, io }, config) {
    const value = path === undefined ? config.all() : valueAt(config.all(), path);
    if (path !== undefined && value === undefined) throw missing(config.all(), path);
    const rows = [...leavesOf(value, path?.split('.'))].map(([keys, leaf]) => {
      const isEmpty = isTree(leaf) || Array.isArray(leaf);
      return [keys.join('.'), display(reveal || isEmpty ? leaf : maskSecrets(keys, leaf))] as const;
    });
    const [first] = rows;
    // A single value stands alone, for scripts.
    if (first?.[0] === (path ?? '')) io.line(first[1]);
    else io.table(['Path', 'Value'], rows);
  },
});

/** An object that is not data is only named, because its fields may hold secrets under any name. */
function display(value: unknown): string {
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (isTree(value) || Array.isArray(value)) return JSON.stringify(value);
  if (value instanceof URL || value instanceof RegExp) return value.toString();
  return value instanceof Date ? value.toJSON() : `[${value.constructor.name}]`;
}

function missing(values: object, path: string): TenonError {
  const keys = path.split('.');
  let parent: unknown;
  do {
    keys.pop();
    parent = keys.length === 0 ? values : valueAt(values, keys.join('.'));
  } while (!isTree(parent));
  return new TenonError('E_CONFIG_MISSING', `The config value ${path} is not set.`, {
    hint: `${keys.join('.') || 'The config'} has: ${Object.keys(parent).join(', ') || 'nothing'}.`,
  });
}
