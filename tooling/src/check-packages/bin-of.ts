import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The script behind a package's command. `folder` is relative to `tooling`. */
export function binOf(folder: string, command: string): string {
  const root = new URL(`../../${folder}/`, import.meta.url);
  const { bin } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return fileURLToPath(new URL(typeof bin === 'string' ? bin : (bin[command] ?? command), root));
}
