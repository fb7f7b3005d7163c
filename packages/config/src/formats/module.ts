import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TenonError, type Env } from '@tenonjs/contracts';
import type { DecodedText } from '../files/encoding.js';
import { describePlace, errorAt } from '../place.js';
import { isTree } from '../tree.js';

export async function readModule(file: string, content: DecodedText, env: Env): Promise<unknown> {
  try {
    const { default: exported } = (await importModule(file, content)) as { default?: unknown };
    return typeof exported === 'function' ? await (exported as (env: Env) => unknown)(env) : exported;
  } catch (cause) {
    if (cause instanceof TenonError) throw cause;
    const { message = String(cause), stack = '' } = Object(cause) as Partial<Error>;
    const place = describePlace({ file, line: lineIn(stack, file) });
    throw new TenonError('E_CONFIG_MODULE_FAILED', `${place}: ${message.split('\n')[0]}`, {
      hint: 'The module threw while it was loaded. It default-exports an object, or (env) => an object.',
      cause,
    });
  }
}

async function importModule(file: string, { text, encoding }: DecodedText): Promise<unknown> {
  if (encoding !== 'utf-8' || /ts$/i.test(file)) return compile(file, text);
  try {
    return await import(pathToFileURL(file).href);
  } catch (error) {
    // Node gives no line for a syntax error in a module. The compiler does.
    if ((error as Error | undefined)?.name === 'SyntaxError') await compile(file, text, false);
    throw error;
  }
}

async function compile(file: string, source: string, evaluate = true): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, { fsCache: cacheFolder(dirname(file)), interopDefault: false });
  const code = jiti.transform({
    source,
    filename: file,
    ts: /ts$/i.test(file),
    async: true,
    retainLines: true,
  });
  const fault = /__JITI_ERROR__ = (.*)/.exec(code)?.[1];
  if (fault !== undefined) {
    const { line, message } = JSON.parse(fault) as { line: number; message: string };
    const reason = message.trim().split('\n')[0]?.trim() ?? '';
    throw errorAt({ file, line }, 'E_CONFIG_SYNTAX', reason, 'Correct the code at that line.');
  }
  if (!evaluate) return undefined;
  const exports = await jiti.evalModule(source, { filename: file, async: true, forceTranspile: true });
  const isCommonJs =
    typeof exports === 'function' ||
    (isTree(exports) && Object.keys(exports).length > 0 && !exports['__esModule']);
  return isCommonJs ? { default: exports } : exports;
}

/** Left to itself, jiti would keep code that it later runs in the shared temporary folder. */
function cacheFolder(folder: string): string | false {
  if (existsSync(join(folder, 'node_modules'))) return join(folder, 'node_modules', '.cache', 'jiti');
  return dirname(folder) !== folder && cacheFolder(dirname(folder));
}

function lineIn(stack: string, file: string): number | undefined {
  const line = /^\d+/.exec(stack.split(`${basename(file)}:`)[1] ?? '')?.[0];
  return line === undefined ? undefined : Number(line);
}
