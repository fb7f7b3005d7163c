import { connect } from 'node:net';
import { afterEach, expect } from '@jest/globals';
import { createHttpKernel, createRouter } from '../src/index.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** A kernel whose framework events are collected. */
export function kernelFor(define, options = {}) {
  const router = createRouter();
  define(router);
  const [handled, failed, others] = [[], [], []];
  const events = {
    hasListeners: () => true,
    emit: (event) => ('error' in event ? failed : 'milliseconds' in event ? handled : others).push(event),
  };
  return { kernel: createHttpKernel({ router, events, ...options }), handled, failed, others };
}

export async function overSocket(define, options = {}) {
  const made = kernelFor(define, options);
  const server = await made.kernel.listen({ port: 0 });
  cleanUps.push(() => server.close({ deadline: 0 }));
  const send = (path, init = {}) => fetch(server.url + path, { duplex: 'half', ...init });
  return { ...made, server, send };
}

export async function withoutSocket(define, options = {}) {
  const made = kernelFor(define, options);
  const send = (path, init = {}) =>
    made.kernel.fetch(new Request(`http://localhost${path}`, { duplex: 'half', ...init }));
  return { ...made, send };
}

export const transports = [
  ['over a socket', overSocket],
  ['without a socket', withoutSocket],
];

/** A bare connection, for what fetch would not send. */
export function openConnection(server) {
  const socket = connect(server.port, '127.0.0.1');
  const connection = {
    socket,
    received: '',
    closed: new Promise((resolve) => socket.on('close', () => resolve(connection.received))),
  };
  socket.on('data', (chunk) => (connection.received += chunk.toString('latin1'))).on('error', () => {});
  cleanUps.push(() => socket.destroy());
  return connection;
}

export const requestHead = (line, ...headers) =>
  [`${line} HTTP/1.1`, 'host: localhost', ...headers, '', ''].join('\r\n');

export function postJson(body, headers = {}) {
  return { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } };
}

export const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

export function postForm(body, headers = {}) {
  const type = typeof body === 'string' ? { 'content-type': 'application/x-www-form-urlencoded' } : {};
  return { method: 'POST', body, redirect: 'manual', headers: { ...type, ...headers } };
}

export const coded = (code) => expect.objectContaining({ code });
export const outcome = async (response) => [response.status, (await response.json()).code];
export const headersOf = (response, ...names) => names.map((name) => response.headers.get(name));
