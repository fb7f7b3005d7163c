import { fileURLToPath } from 'node:url';
import { afterAll, afterEach } from '@jest/globals';
import { HttpKernel } from '@tenonjs/http';
import { appTests } from '@tenonjs/testing';
import { startNode } from '@tenonjs/tooling/sandbox';
import { testDatabases } from '@tenonjs/tooling/servers';
import createApp from '../dist/bootstrap/app.js';
import { tenantFactory } from '../dist/database/factories/tenant-factory.js';
import { HEADER } from './csv/read.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const newDatabase = testDatabases(afterAll);
const processes = [];

afterEach(() => Promise.all(processes.splice(0).map((child) => child.stop('SIGKILL'))));

/** Wraps a test in an application of its own, on SQLite. */
export const inApp = appTests(createApp);

/** The same on any dialect. Its tests share a database, since each is rolled back. */
export function inAppOn(dialect) {
  let database;
  return appTests(createApp, async () => ({
    env: dialect === 'sqlite' ? {} : (await (database ??= newDatabase(dialect))).env,
  }));
}

/** For tests with other processes, which see only what is committed. */
export function inCommittingAppOn(dialect) {
  return appTests(createApp, async () => ({
    transaction: false,
    env: dialect === 'sqlite' ? {} : (await newDatabase(dialect)).env,
  }));
}

export const csv = (...rows) => [HEADER, ...rows].join('\n');

/** A new tenant, and its view of the API. */
export async function newTenant(t, fields) {
  const tenant = await tenantFactory.create(fields);
  const http = t.newClient().actingAs(tenant, { guard: 'api' });
  const get = async (path) => (await http.get(path)).assertOk().json();
  const send = (content, name = 'sales.csv') =>
    http.post('/api/imports', { files: { file: new File([content], name) } });
  const upload = async (content, name) => (await send(content, name)).assertAccepted().json('id');

  async function importFile(content, name) {
    const id = await upload(content, name);
    await t.workQueue();
    return get(`/api/imports/${id}`);
  }
  return { tenant, http, get, send, upload, importFile };
}

export async function uploadedPath(tenant, importId) {
  return `tenants/${tenant.id}/${(await tenant.imports().findOrFail(importId)).path}`;
}

/** Serves on a free port until the test ends, for the clients that need a socket. */
export async function serve(t) {
  const server = await (await t.app.makeAsync(HttpKernel)).listen({ port: 0 });
  t.app.onDrain(() => server.close());
  return server.url;
}

/** Runs a command in a process of its own, on the test's database and storage. */
export function startCommand(t, ...args) {
  const names = ['APP_ENV', 'APP_KEY', 'DB_CONNECTION', 'DB_URL', 'HASH_COST', 'LOG_CHANNEL', 'QUEUE_LEASE'];
  const env = Object.fromEntries(names.map((name) => [name, t.app.env.get(name) ?? '']));
  const child = startNode([`${root}node_modules/@tenonjs/foundation/bin/tenon.js`, ...args], {
    cwd: root,
    env: { ...env, PORT: '0', STORAGE_PATH: t.app.storagePath() },
  });
  processes.push(child);
  return child;
}
