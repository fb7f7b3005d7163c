import { request, type Agent } from 'node:http';

const LONGEST_SILENCE_MS = 60_000;

export interface Call {
  readonly path: string;
  /** With one, it is a POST of JSON. */
  readonly body?: string;
  /** Milliseconds between the two halves of the body. */
  readonly pause?: number;
  /** Called once the system has taken the request's head, on an established connection. */
  readonly onSent?: () => void;
}

export interface Reply {
  /** Undefined unless a whole answer came. */
  readonly status?: number | undefined;
  readonly text: string;
  /** The connection's error code, or `CUT` for an answer that began and did not end. */
  readonly failure?: string | undefined;
  readonly isReused: boolean;
}

/** One request, which is never tried again, so that every failure shows. With no agent it has its own connection. */
export function exchange(port: number, agent: Agent | false, call: Call): Promise<Reply> {
  const { path, body = '', pause, onSent } = call;
  return new Promise((resolve) => {
    const headers = { accept: 'application/json', 'content-length': Buffer.byteLength(body) };
    const outgoing = request({
      host: '127.0.0.1',
      port,
      agent,
      path,
      method: body ? 'POST' : 'GET',
      headers: body ? { ...headers, 'content-type': 'application/json' } : headers,
      timeout: LONGEST_SILENCE_MS,
    });
    let text = '';
    let hasBegun = false;
    const fail = ({ code, message }: NodeJS.ErrnoException): void =>
      resolve({ text, failure: hasBegun ? 'CUT' : (code ?? message), isReused: outgoing.reusedSocket });
    outgoing.on('error', fail).on('timeout', () => outgoing.destroy(new Error('SILENCE')));
    outgoing.on('response', (response) => {
      hasBegun = true;
      response.setEncoding('utf8').on('data', (chunk: string) => (text += chunk));
      response.on('error', fail);
      response.on('end', () =>
        resolve({ status: response.statusCode, text, isReused: outgoing.reusedSocket }),
      );
    });

    const half = pause === undefined ? body.length : body.length >> 1;
    outgoing.write(body.slice(0, half), (error) => error || onSent?.());
    if (pause === undefined) outgoing.end();
    else setTimeout(() => outgoing.end(body.slice(half)), pause);
  });
}
