import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from '../errors.js';
import { loadAssets, type Asset } from './assets.js';

export interface GraphiQLOptions {
  /** A path or a URL. `/graphql` by default. */
  readonly endpoint?: string | undefined;
  /** Where the WebSocket connects. By default the same as `endpoint`. */
  readonly subscriptionsEndpoint?: string | undefined;
  /** By default, whether `NODE_ENV` is anything but `production`. While it is false the answer is 404. */
  readonly enabled?: boolean | undefined;
}

/** A handler for GraphiQL. Its files are told apart by the query string, so one route serves them all. */
export function graphiQL(options: GraphiQLOptions = {}): (request: Request) => Promise<Response> {
  refuseUnknownOptions('graphiQL()', options, ['endpoint', 'subscriptionsEndpoint', 'enabled']);
  const { endpoint = '/graphql', subscriptionsEndpoint = endpoint } = options;
  const { enabled = process.env.NODE_ENV !== 'production' } = options;
  if (typeof enabled !== 'boolean') throw invalidOption('enabled', enabled, 'true or false');
  const policy = contentSecurityPolicy([
    ...originOf('endpoint', endpoint),
    ...originOf('subscriptionsEndpoint', subscriptionsEndpoint).map((origin) =>
      origin.replace(/^http/, 'ws'),
    ),
  ]);
  const page: Partial<Asset> = {
    type: 'text/html; charset=utf-8',
    body: renderPage(endpoint, subscriptionsEndpoint),
  };
  let assets: ReadonlyMap<string, Asset> | undefined;

  return async (request) => {
    if (!enabled) return new Response('Not found', { status: 404 });
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return new Response('Method not allowed', { status: 405, headers: { allow: 'GET, HEAD' } });
    }
    // The page waits for them too, so that a missing peer shows as an error and not as a blank page.
    assets ??= await loadAssets();
    const name = new URL(request.url).searchParams.get('asset');
    const file = name === null ? page : assets.get(name);
    if (!file) return new Response('Not found', { status: 404 });
    const headers = {
      'content-type': file.type!,
      'content-security-policy': policy,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cache-control': 'no-cache',
      ...(file.etag && { etag: file.etag }),
    };
    if (request.headers.get('if-none-match') === file.etag)
      return new Response(null, { status: 304, headers });
    return new Response(request.method === 'HEAD' ? null : file.body, { headers });
  };
}

/** Nothing for a path, which the policy's `'self'` covers. */
function originOf(option: string, address: string): string[] {
  if (typeof address === 'string' && /^\/(?![/\\])/.test(address)) return [];
  const origin = URL.canParse(address) ? new URL(address).origin : '';
  if (/^(?:http|ws)s?:\/\/[\w.:[\]-]+$/.test(origin)) return [origin];
  throw invalidOption(option, address, "a path such as '/graphql', or a URL");
}

function contentSecurityPolicy(origins: readonly string[]): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    // The editor writes style elements as it goes, and the fonts and icons are inside the style sheet.
    "style-src 'self' 'unsafe-inline'",
    'font-src data:',
    'img-src data:',
    ["connect-src 'self'", ...origins].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function renderPage(endpoint: string, subscriptionsEndpoint: string): string {
  const quote = (text: string): string =>
    `"${text.replaceAll(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>GraphiQL</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="?asset=graphiql.css">
</head>
<body data-endpoint=${quote(endpoint)} data-subscriptions-endpoint=${quote(subscriptionsEndpoint)}>
<form id="credentials">
<label for="token">Bearer token</label>
<input id="token" type="password" autocomplete="off">
<button>Use token</button>
</form>
<div id="root"></div>
<script src="?asset=graphiql.js"></script>
<script src="?asset=start.js"></script>
</body>
</html>
`;
}
