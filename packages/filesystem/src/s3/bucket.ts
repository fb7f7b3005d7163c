import type * as Sdk from '@aws-sdk/client-s3';
import type { TenonError } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';

import { nameOf, s3Failure } from './s3-errors.js';
import type { S3Settings } from './s3-options.js';

const LONGEST_CONNECT_MS = 5000;

/** The SDK's client, and the names that its requests need. */
export class Bucket {
  readonly settings: S3Settings;
  readonly sdk: typeof Sdk;
  readonly client: Sdk.S3;

  static async open(settings: S3Settings): Promise<Bucket> {
    return new Bucket(settings, await importPeer('@aws-sdk/client-s3', () => import('@aws-sdk/client-s3')));
  }

  private constructor(settings: S3Settings, sdk: typeof Sdk) {
    const { region, endpoint, credentials, timeoutMs } = settings;
    // The SDK's default of 50 would let that many slow downloads hold up every other call.
    const agent = { maxSockets: Infinity };
    this.settings = settings;
    this.sdk = sdk;
    this.client = new sdk.S3({
      region,
      endpoint,
      credentials: credentials && { ...credentials },
      forcePathStyle: settings.pathStyle,
      // The mode "auto", which a shared config file may set, asks the machine's metadata service.
      defaultsMode: 'standard',
      // Other services refuse or misread the checksums that the SDK adds by default.
      ...(endpoint && {
        requestChecksumCalculation: 'WHEN_REQUIRED',
        responseChecksumValidation: 'WHEN_REQUIRED',
      }),
      requestHandler: {
        connectionTimeout: Math.min(timeoutMs, LONGEST_CONNECT_MS),
        socketTimeout: timeoutMs,
        httpAgent: agent,
        httpsAgent: agent,
      },
    });
  }

  /** Names a file in a request. */
  object(path: string): { Bucket: string; Key: string } {
    return { Bucket: this.settings.bucket, Key: this.settings.prefix + path };
  }

  failure(error: unknown): TenonError {
    return s3Failure(this.settings.bucket, error);
  }
}

/** Only NoSuchKey means that. A missing bucket and a wrong endpoint answer 404 too. */
export function unlessNoSuchKey<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((error: unknown) =>
    nameOf(error) === 'NoSuchKey' ? undefined : Promise.reject(error),
  );
}
