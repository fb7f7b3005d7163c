import type { Env } from '@tenonjs/contracts';
import type { FilesystemsConfig } from '@tenonjs/filesystem';

export default (env: Env): FilesystemsConfig => {
  const first = (...names: string[]): string | undefined => names.map((name) => env.get(name)).find(Boolean);
  // A key, its secret and its token come from the same set of names.
  const account = first('S3_ACCESS_KEY_ID', 'S3_SECRET_ACCESS_KEY') ? 'S3' : 'AWS';
  const acl = first('S3_ACL') ?? 'private';
  const cdn = first('S3_CDN_BASE_URL', 'AWS_URL');

  return {
    default: first('FILESYSTEM_DISK', 'STORAGE_DEFAULT_DISK', 'STORAGE_DRIVER') ?? 'local',
    disks: {
      // A relative root is inside the application's storage folder.
      local: { driver: 'local', root: 'app' },
      memory: { driver: 'memory' },
      s3: {
        driver: 's3',
        bucket: first('S3_BUCKET', 'AWS_BUCKET'),
        region: first('S3_REGION', 'AWS_REGION', 'AWS_DEFAULT_REGION'),
        key: first(`${account}_ACCESS_KEY_ID`),
        secret: first(`${account}_SECRET_ACCESS_KEY`),
        token: first(`${account}_SESSION_TOKEN`),
        endpoint: first('S3_ENDPOINT', 'AWS_ENDPOINT'),
        pathStyle: env.bool('S3_USE_PATH_STYLE_ENDPOINT') ?? env.bool('AWS_USE_PATH_STYLE_ENDPOINT'),
        prefix: first('S3_PREFIX'),
        acls: env.bool('S3_USE_ACLS', true),
        visibility: acl === 'public-read' ? 'public' : acl,
        url: cdn,
        signedUrls: env.bool('S3_SIGNED_URLS', acl === 'private' && cdn === undefined),
        temporaryUrlTtl: first('S3_SIGNED_URL_TTL') ?? '1h',
      },
      gcs: {
        driver: 'gcs',
        bucket: first('GCS_BUCKET'),
        key: first('GCS_ACCESS_KEY_ID'),
        secret: first('GCS_SECRET_ACCESS_KEY'),
        endpoint: first('GCS_ENDPOINT'),
        prefix: first('GCS_PREFIX'),
        url: first('GCS_CDN_BASE_URL'),
      },
    },
    // Where the temporary URLs of local and memory disks are served.
    linkPath: '/_files',
    uploads: {
      directory: 'uploads',
      maxSize: env.int('MAX_FILE_UPLOAD_SIZE', 10 * 1024 * 1024),
      extensions: first('FILE_ALLOWED_EXTENSIONS') ? env.list('FILE_ALLOWED_EXTENSIONS') : undefined,
      scan: true,
    },
  };
};
