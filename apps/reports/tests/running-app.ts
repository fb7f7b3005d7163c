import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, expect } from '@jest/globals';
import { startNode, temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';

const root = fileURLToPath(new URL('..', import.meta.url));
const bin = `${root}node_modules/@tenonjs/foundation/bin/tenon.js`;
const folder = temporaryFolders(afterAll);
const processes = [];

afterEach(() => Promise.all(processes.splice(0).map((process) => process.stop('SIGKILL'))));

/** The built application on storage of its own, run through its command line. */
export function installation(settings = {}) {
  const storage = folder();
  const env = { STORAGE_PATH: storage, PORT: '0', DB_CONNECTION: 'sqlite', APP_ENV: 'testing', ...settings };

  function start(...args) {
    const process = startNode([bin, ...args], { cwd: root, env });
    processes.push(process);
    return process;
  }

  async function run(...args) {
    const result = await start(...args).exited;
    expect(result).toMatchObject({ code: 0 });
    return result.stdout.trimEnd().split('\n').at(-1);
  }

  async function serve(...flags) {
    const server = start('serve', ...flags);
    const [url] = await server.waitForOutput(/http:\/\/[\d.:]+/);
    return Object.assign(server, { url });
  }

  return { storage, start, run, serve };
}

export function client(url, token) {
  const request = (path, init) =>
    fetch(url + path, { ...init, headers: { authorization: `Bearer ${token}` } });
  const get = async (path) => (await request(path)).json();

  function send(content, filename = 'sales.csv') {
    const body = new FormData();
    body.set('file', new Blob([content]), filename);
    return request('/api/imports', { method: 'POST', body });
  }

  async function upload(content, filename) {
    const response = await send(content, filename);
    expect(response.status).toBe(202);
    return (await response.json()).id;
  }

  function until(id, isReached = ({ status }) => status === 'finished' || status === 'failed') {
    return waitUntil(`import ${id} gets there`, async () => {
      const state = await get(`/api/imports/${id}`);
      return isReached(state) && state;
    });
  }

  return {
    request,
    get,
    send,
    upload,
    until,
    import: async (content, name) => until(await upload(content, name)),
  };
}
