import { readFile } from 'node:fs/promises';
import { respond } from './responses.js';

const ASSETS = new Map<string | undefined, { file: string; type: string }>([
  ['dashboard.css', { file: '../assets/dashboard.css', type: 'text/css' }],
  ['live.js', { file: '../dist/browser/live.js', type: 'text/javascript' }],
]);

export function assetNamed(name: string | undefined): (() => Promise<Response>) | undefined {
  const asset = ASSETS.get(name);
  if (!asset) return undefined;
  return async () => {
    const text = await readFile(new URL(asset.file, import.meta.url), 'utf8');
    return respond(text.replace(/^\/\/# sourceMappingURL=.*/m, ''), 200, {
      'content-type': `${asset.type}; charset=utf-8`,
      'cache-control': 'private, max-age=300',
    });
  };
}
