import { connect } from 'node:net';
import type { ServerKind } from './server-kind.js';

/** Resolves on PONG. While Redis loads its data it answers with an error instead. */
function ping(url: string): Promise<void> {
  const { hostname, port, password } = new URL(url);
  return new Promise((resolve, reject) => {
    let replies = '';
    connect(Number(port), hostname)
      .setEncoding('utf8')
      .on('data', (text: string) => (replies += text))
      .on('error', reject)
      .on('close', () => (replies.includes('+PONG') ? resolve() : reject(new Error(replies))))
      .write(`AUTH ${password}\r\nPING\r\nQUIT\r\n`);
  });
}

function redisWith(persistence: Readonly<Record<string, string>>): ServerKind {
  return {
    binaries: ['redis-server'],
    folders: () => ['/usr/local/bin'],
    installCommand: 'sudo apt-get install --no-install-recommends redis-server',
    stopSignal: 'SIGTERM',
    crashSignal: 'SIGKILL',
    serve: ({ folder, port, password }) => [
      'redis-server',
      ...Object.entries({
        bind: '127.0.0.1',
        port,
        dir: folder,
        requirepass: password,
        save: '',
        ...persistence,
      }).flatMap(([name, value]) => [`--${name}`, String(value)]),
    ],
    url: ({ port, password }) => `redis://:${password}@127.0.0.1:${port}`,
    probe: ping,
  };
}

/** Comes back empty from a restart. */
export const redis = redisWith({});

/** A write reaches the system's cache before it is acknowledged, so it survives a crash of the server. */
export const appendOnlyRedis = redisWith({ appendonly: 'yes', appendfsync: 'no' });
