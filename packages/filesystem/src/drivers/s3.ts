import type { DiskDriver } from '../disk-driver.js';
import { checkOptions } from '../options.js';
import { S3Driver } from '../s3/s3-driver.js';
import { readS3Options, S3_OPTIONS, type S3DriverOptions } from '../s3/s3-options.js';

export type { S3DriverOptions };

/** Amazon S3, or a compatible service. It imports `@aws-sdk/client-s3` on first use. */
export function s3Driver(options: S3DriverOptions): DiskDriver {
  checkOptions('s3Driver', options, S3_OPTIONS);
  return new S3Driver(readS3Options(options));
}
