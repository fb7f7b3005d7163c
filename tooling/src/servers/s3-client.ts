import type { S3 } from '@aws-sdk/client-s3';

/** How to reach an S3 server. Its URL is `http://key:secret@127.0.0.1:port`. */
export function s3Access(url: string): { endpoint: string; key: string; secret: string } {
  const { origin, username, password } = new URL(url);
  return { endpoint: origin, key: username, secret: password };
}

export async function runOnS3<T>(url: string, work: (client: S3) => Promise<T>): Promise<T> {
  const { S3 } = await import('@aws-sdk/client-s3');
  const { endpoint, key, secret } = s3Access(url);
  const client = new S3({
    endpoint,
    region: 'us-east-1',
    credentials: { accessKeyId: key, secretAccessKey: secret },
    forcePathStyle: true,
    defaultsMode: 'standard',
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
  try {
    return await work(client);
  } finally {
    client.destroy();
  }
}

/** Any answer will do, a refusal too. */
export async function probeS3(url: string): Promise<void> {
  await fetch(new URL(url).origin, { method: 'HEAD', signal: AbortSignal.timeout(5000) });
}
