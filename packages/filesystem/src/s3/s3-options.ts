import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { prefixOf, resolveFolder } from '../disk-path.js';
import { invalidOption, readBaseUrl, readCount, readFlag } from '../options.js';

export interface S3DriverOptions {
  bucket: string;
  /** By default `us-east-1`. */
  region?: string | undefined;
  /** The access key's id. Without it and `secret`, the SDK looks for credentials in its usual places. */
  key?: string | undefined;
  secret?: string | undefined;
  /** The session token of temporary credentials. */
  token?: string | undefined;
  /** The URL of a compatible service. */
  endpoint?: string | undefined;
  /** Puts the bucket in the path and not in the host name. By default true when there is an `endpoint`. */
  pathStyle?: boolean | undefined;
  /** A folder of the bucket, which becomes the disk's root. */
  prefix?: string | undefined;
  /** False for a bucket whose ACLs are turned off: none is sent or read. */
  acls?: boolean | undefined;
  /** In bytes, from 5 MiB up. By default 8 MiB. A write holds two parts, and a file has at most 10,000. */
  partSize?: number | undefined;
  /** How long a connection may be silent. By default 30 seconds. */
  timeout?: Duration | (string & {}) | undefined;
}

export const S3_OPTIONS: readonly string[] = [
  'bucket',
  'region',
  'key',
  'secret',
  'token',
  'endpoint',
  'pathStyle',
  'prefix',
  'acls',
  'partSize',
  'timeout',
];

export interface S3Settings {
  readonly bucket: string;
  readonly region: string;
  readonly credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string } | undefined;
  readonly endpoint: string | undefined;
  readonly pathStyle: boolean;
  /** Empty, or with its trailing slash. */
  readonly prefix: string;
  readonly acls: boolean;
  readonly partSize: number;
  readonly timeoutMs: number;
  /** The largest object that the service copies in one request. */
  readonly largestCopy: number;
}

const MIB = 1024 * 1024;

export function readS3Options(options: S3DriverOptions): S3Settings {
  const { bucket, key, secret, token, endpoint, prefix } = options;
  if (typeof bucket !== 'string' || !/^[\w.-]+$/.test(bucket)) {
    throw invalidOption(
      'bucket',
      "a bucket's name",
      'In an application, set S3_BUCKET or GCS_BUCKET. A folder goes in "prefix".',
    );
  }
  for (const name of ['region', 'key', 'secret', 'token', 'prefix'] as const) {
    if (typeof (options[name] ?? '') !== 'string') throw invalidOption(name, 'text');
  }
  // Half of a pair must not fall back on whatever other credentials the machine has.
  if ((key || secret || token) && !(key && secret))
    throw invalidOption(key ? 'secret' : 'key', 'set too: credentials are a key and its secret');
  if (endpoint !== undefined && !/^https?:/i.test(endpoint))
    throw invalidOption('endpoint', 'a URL that starts with https:// or http://');
  return {
    bucket,
    region: options.region || 'us-east-1',
    credentials:
      key && secret
        ? { accessKeyId: key, secretAccessKey: secret, sessionToken: token || undefined }
        : undefined,
    endpoint: endpoint === undefined ? undefined : readBaseUrl('endpoint', endpoint),
    pathStyle: readFlag('pathStyle', options.pathStyle, endpoint !== undefined),
    prefix: prefixOf(resolveFolder('', prefix?.replace(/^\/+/, ''))),
    acls: readFlag('acls', options.acls, true),
    partSize: readCount('partSize', options.partSize ?? 8 * MIB, 5 * MIB),
    timeoutMs: toMilliseconds(options.timeout ?? '30s'),
    largestCopy: 5e9,
  };
}
