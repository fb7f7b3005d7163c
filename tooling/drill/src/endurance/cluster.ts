import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { runOnS3, type S3ServerName } from '@tenonjs/tooling/servers';
import { counted, type Outcome } from '../outcome.js';
import type { AppProcess, Premises } from './premises.js';
import { makeSales, type Sales } from './sales.js';
import { TenantClient, visit } from './tenant-client.js';

export interface ClusterOptions {
  readonly rows: number;
  readonly s3: S3ServerName;
  readonly hasFault: boolean;
}

interface ImportState {
  readonly status: string;
  readonly imported: number;
  readonly rejected: number;
}

const SAMPLE_APP = fileURLToPath(new URL('../../../../apps/reports', import.meta.url));
const TENON = [join(SAMPLE_APP, 'node_modules/@tenonjs/foundation/bin/tenon.js'), '--app', SAMPLE_APP];
const BUCKET = 'reports';
const LONGEST_IMPORT_SECONDS = 300;

/** Starts the servers, and gives all that the sample app is told of them. */
async function environmentOf(
  premises: Premises,
  { s3, hasFault }: ClusterOptions,
): Promise<Record<string, string>> {
  const [database, redis, storage] = await Promise.all([
    premises.serverUrl('mariadb'),
    premises.serverUrl('redis'),
    premises.serverUrl(s3),
  ]);
  await runOnS3(storage, (client) => client.createBucket({ Bucket: BUCKET }));
  const { origin, username, password } = new URL(storage);
  return {
    DB_CONNECTION: 'mysql',
    DB_URL: database,
    REDIS_URL: redis,
    QUEUE_CONNECTION: 'redis',
    QUEUE_LEASE: '2s',
    CACHE_STORE: hasFault ? 'file' : 'redis',
    SESSION_DRIVER: hasFault ? 'file' : 'redis',
    BROADCAST_CONNECTION: 'redis',
    FILESYSTEM_DISK: 's3',
    S3_BUCKET: BUCKET,
    S3_REGION: 'us-east-1',
    S3_ENDPOINT: origin,
    S3_ACCESS_KEY_ID: username,
    S3_SECRET_ACCESS_KEY: password,
  };
}

/** s3rver checks no signature, so only Ceph can show that a link needs its own. */
async function checkDownload(
  client: TenantClient,
  sales: Sales,
  s3: S3ServerName,
  endpoint: string,
): Promise<object> {
  const { url } = await client.api<{ url: string }>('/reports/sales/downloads', { method: 'POST' });
  const link = new URL(url);
  if (link.origin !== endpoint) throw new Error(`The link leads to ${link.origin}, not to ${endpoint}.`);
  const lines = (await (await visit(url)).text()).trim().split('\r\n').sort();
  link.searchParams.set('X-Amz-Expires', '86400');
  return {
    downloadIsExact: isDeepStrictEqual(lines, sales.download),
    ...(s3 === 'ceph' && { changedLinkIsRefused: (await visit(link.href)).status === 403 }),
  };
}

/** Runs the sample app as two servers and two workers, and kills one of each in the middle of an import. */
export async function clusterDrill(premises: Premises, options: ClusterOptions): Promise<Outcome> {
  const env = await environmentOf(premises, options);
  let started = 0;
  // As on separate machines, no two processes share a folder.
  const tenon = (...args: string[]): AppProcess =>
    premises.start([...TENON, ...args], { ...env, STORAGE_PATH: join(premises.folder, String(started++)) });

  await tenon('migrate').succeeds();
  const creation = tenon('tenant:create', 'drill');
  const [doomedServer, server] = [tenon('serve'), tenon('serve')];
  const [doomedWorker, worker] = [tenon('queue:work'), tenon('queue:work')];
  const [, password = '', token = ''] = /^Password: (\S+)\n(\S+)/m.exec(await creation.succeeds()) ?? [];
  const doomed = new TenantClient(await doomedServer.url(), token);
  const survivor = new TenantClient(await server.url(), token);
  await Promise.all([doomedWorker, worker].map((each) => each.prints(/Waiting for jobs/)));

  const cookie = await doomed.logIn('drill', password);
  const heard = await survivor.listen('private-tenants.1');
  // This caches the empty report, which the workers then have to flush.
  await survivor.api('/reports/sales');
  const sales = makeSales(options.rows);
  const id = await doomed.upload(sales.csv);
  const importWhen = (what: string, holds: (state: ImportState) => boolean): Promise<ImportState> => {
    const probe = async (): Promise<ImportState | false> => {
      const state = await survivor.api<ImportState>(`/imports/${id}`);
      return (holds(state) || ['finished', 'failed'].includes(state.status)) && state;
    };
    return waitUntil(what, probe, LONGEST_IMPORT_SECONDS);
  };

  await importWhen(
    'the import is well under way',
    ({ imported }) => imported >= sales.imported / 3 && doomedWorker.output.includes('imports.chunk'),
  );
  await Promise.all([doomedServer.stop('SIGKILL'), doomedWorker.stop('SIGKILL')]);
  const atKill = await importWhen('the other server answers', () => true);
  const end = await importWhen('the import has ended', () => false);

  const report = await survivor.api('/reports/sales');
  const checks = {
    killedInMidImport: atKill.imported < sales.imported,
    importIsExact:
      end.status === 'finished' && end.imported === sales.imported && end.rejected === sales.rejected,
    reportIsExact: isDeepStrictEqual(report, sales.report),
    ...(await checkDownload(survivor, sales, options.s3, env.S3_ENDPOINT!)),
    loginSurvives: (await visit(`${survivor.url}/`, { headers: { cookie } })).status === 200,
    endIsBroadcast: await waitUntil('the end is broadcast', () => heard('import.ended') > 0, 10).catch(
      () => false,
    ),
    survivorsExitCleanly: (await Promise.all([server.stop('SIGTERM'), worker.stop('SIGTERM')])).every(
      (exit) => exit === 0,
    ),
  };
  const spelled = (name: string): string => name.replaceAll(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return {
    passed: Object.values(checks).every(Boolean),
    figures: {
      rows: options.rows,
      importedAtKill: atKill.imported,
      imported: end.imported,
      rejected: end.rejected,
      checks,
    },
    summary: [
      `${counted(options.rows)} rows on MariaDB, Redis and ${options.s3}`,
      `rows: ${counted(atKill.imported)} stored at the kills, ${counted(end.imported)} at the end, ${counted(end.rejected)} rejected`,
      ...Object.entries(checks).map(([name, holds]) => `${spelled(name)}: ${holds ? 'yes' : 'NO'}`),
    ],
    errorText: premises.output,
  };
}
