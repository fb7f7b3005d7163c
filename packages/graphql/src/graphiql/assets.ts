import { createHash } from 'node:crypto';
import { importPeer } from '@tenonjs/contracts/support';
import { START_SCRIPT } from './start-script.js';

export interface Asset {
  readonly type: string;
  readonly body: string;
  readonly etag: string;
}

const PAGE_STYLE = `
body { margin: 0; height: 100vh; display: flex; flex-direction: column; }
#root { flex: 1; min-height: 0; height: auto; }
#credentials { display: flex; gap: 8px; align-items: center; padding: 6px 12px; color-scheme: light dark;
  background: Canvas; color: CanvasText; font: 14px system-ui, sans-serif; }
#token { flex: 1; max-width: 40em; }
`;

/** The editor, its fonts and its workers, by file name. The peer holds each as text. */
export async function loadAssets(): Promise<ReadonlyMap<string, Asset>> {
  const bundle = await importPeer(
    '@graphql-yoga/render-graphiql',
    () => import('@graphql-yoga/render-graphiql/graphiql'),
  );
  const files = {
    'graphiql.css': bundle.css + PAGE_STYLE,
    'graphiql.js': bundle.js,
    'start.js': START_SCRIPT,
    'editor-worker.js': bundle.editorWorkerService,
    'json-worker.js': bundle.jsonWorker,
    'graphql-worker.js': bundle.graphqlWorker,
  };
  return new Map(
    Object.entries(files).map(([name, body]) => {
      const type = `text/${name.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`;
      return [name, { type, body, etag: `"${createHash('sha256').update(body).digest('base64url')}"` }];
    }),
  );
}
