import { join } from 'node:path';
import { TenonError, type Env } from '@tenonjs/contracts';
import { toBoolean, toPlainNumber } from './conversions.js';
import { environmentName } from './env/environment-name.js';
import { listConfigFiles, type ConfigFile } from './files/list-config-files.js';
import { notFound, readText } from './files/read-text.js';
import { errorAt } from './place.js';
import type { LoadConfigOptions } from './source.js';
import { childOf, copyValue, isTree, mergeTrees, type Tree } from './tree.js';
import { printWarning, type Warn } from './warning.js';

/** Reads the defaults and the files, never the cache. */
export async function buildValues(options: LoadConfigOptions): Promise<Tree> {
  const { dir, moduleDir = dir, env, defaults = [], onWarning = printWarning } = options;
  let values: Tree = {};
  for (const [name, section] of defaults.flatMap((sections) => Object.entries(sections))) {
    values = mergeTrees(values, { [name]: copyValue(section(env), [name]) });
  }
  const environment = environmentName(env.get('APP_ENV'));
  const files = [
    ...listConfigFiles(dir, moduleDir, onWarning),
    ...listConfigFiles(join(dir, environment), join(moduleDir, environment), onWarning),
  ];
  for (const found of files) {
    const section = copySection(await readSection(found, env, onWarning), found);
    const below = childOf(values, found.name);
    values = mergeTrees(values, {
      [found.name]: found.format === 'module' ? section : adoptTypes(section, below),
    });
  }
  return values;
}

/** Each format's reader is imported on first use, so an application pays only for those it has. */
async function readSection({ file, format }: ConfigFile, env: Env, warn: Warn): Promise<unknown> {
  const content = readText(file, warn);
  if (content === undefined) throw notFound(file);
  if (format === 'module') return (await import('./formats/module.js')).readModule(file, content, env);
  const text = content.text.replace(/\r\n?/g, '\n');
  if (format === 'json') return (await import('./formats/json.js')).readJson(file, text, env, warn);
  return (await import('./formats/yaml.js')).readYaml(file, text, env, warn);
}

function copySection(section: unknown, { file, name }: ConfigFile): unknown {
  if (!isTree(section) && !Array.isArray(section)) {
    const hint =
      'Write keys with values. A module default-exports an object, or a function that returns one.';
    throw errorAt({ file }, 'E_CONFIG_INVALID', 'The file does not give a section of config.', hint);
  }
  try {
    return copyValue(section, [name]);
  } catch (error) {
    throw error instanceof TenonError
      ? errorAt({ file }, error.code, error.message, error.hint ?? '')
      : error;
  }
}

/** Text that replaces a boolean or a number becomes one, or `debug: ${APP_DEBUG}` would always be truthy. */
function adoptTypes(value: unknown, below: unknown): unknown {
  if (typeof value === 'string') {
    if (typeof below === 'boolean') return toBoolean.parse(value) ?? value;
    if (typeof below === 'number') return toPlainNumber.parse(value) ?? value;
  }
  if (!isTree(value) || !isTree(below)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key, adoptTypes(child, childOf(below, key))]),
  );
}
