// Runs the smallest Ceph cluster that serves S3: a monitor, an object store and the gateway. They end together.
import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { freePort, writeFiles } from '../sandbox/index.js';

const [port, secret, binaryFolders] = process.argv.slice(2) as [string, string, string];
const folder = resolve(mkdtempSync('cluster-'));
const [clusterId, storeId] = [randomUUID(), randomUUID()];
const monitor = `[v2:127.0.0.1:${await freePort()}]`;

const SETTINGS = {
  fsid: clusterId,
  mon_host: monitor,
  public_addr: '127.0.0.1',
  cluster_addr: '127.0.0.1',
  ms_bind_msgr1: false,
  rgw_frontends: `beast endpoint=127.0.0.1:${port} tcp_nodelay=1`,
  rgw_enable_apis: 's3',
  rgw_thread_pool_size: 16,

  // The daemons trust each other. The gateway still checks every S3 signature.
  auth_cluster_required: 'none',
  auth_service_required: 'none',
  auth_client_required: 'none',
  ms_mon_client_mode: 'crc',

  // Nothing outside the folder, so that any user can run it.
  keyring: join(folder, 'keyring'),
  mon_data: join(folder, 'monitor'),
  osd_data: join(folder, 'store'),
  rgw_data: join(folder, 'gateway'),
  run_dir: folder,
  crash_dir: folder,
  admin_socket: '""',
  log_to_file: false,
  mon_cluster_log_to_file: false,
  mon_data_avail_crit: 1,

  // One copy of each object, in memory.
  osd_objectstore: 'memstore',
  memstore_device_bytes: 4 * 1024 ** 3,
  osd_crush_chooseleaf_type: 0,
  osd_pool_default_size: 1,
  osd_pool_default_min_size: 1,
  osd_pool_default_pg_num: 1,
  osd_pool_default_pgp_num: 1,
  osd_pool_default_pg_autoscale_mode: 'off',
  rgw_rados_pool_pg_num_min: 1,

  // The gateway makes several pools at its start, and each would wait a second for the monitor.
  paxos_propose_interval: 0.02,
  paxos_min_wait: 0.01,
};

const env = {
  ...process.env,
  PATH: [binaryFolders, process.env.PATH].filter(Boolean).join(delimiter),
  CEPH_CONF: join(folder, 'ceph.conf'),
};
const running = new Set<ChildProcess>();
let isEnding = false;

function end(): void {
  isEnding = true;
  process.exitCode = 1;
  for (const child of running) child.kill('SIGKILL');
}

/** Resolves when the command has succeeded. */
async function run(binary: string, ...args: string[]): Promise<void> {
  if (isEnding) throw new Error('The cluster is ending.');
  const child = spawn(binary, args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  running.add(child);
  const [code] = await once(child, 'exit').finally(() => running.delete(child));
  if (code !== 0) throw new Error(`${binary} ended with ${String(code)}.`);
}

function keepRunning(binary: string, ...args: string[]): void {
  run(binary, '--foreground', ...args).then(end, end);
}

process.on('SIGTERM', end);
const lines = Object.entries(SETTINGS).map(([name, value]) => `${name} = ${value}\n`);
writeFiles(folder, { 'ceph.conf': `[global]\n${lines.join('')}`, keyring: '' });
for (const path of [SETTINGS.mon_data, SETTINGS.osd_data, SETTINGS.rgw_data]) mkdirSync(path);

try {
  const map = join(folder, 'monitor.map');
  await run('monmaptool', '--create', '--fsid', clusterId, '--addv', 'only', monitor, map);
  await run('ceph-mon', '--id', 'only', '--mkfs', '--monmap', map);
  keepRunning('ceph-mon', '--id', 'only');
  await run('ceph', 'osd', 'new', storeId);
  await run('ceph-osd', '--id', '0', '--mkfs', '--osd-uuid', storeId);
  keepRunning('ceph-osd', '--id', '0');
  await run(
    'radosgw-admin',
    'user',
    'create',
    '--uid=tenon',
    '--display-name=Tenon',
    '--access-key=tenon',
    `--secret-key=${secret}`,
  );
  keepRunning('radosgw', '--name', 'client.gateway');
} catch (error) {
  process.stderr.write(`${String(error)}\n`);
  end();
}
