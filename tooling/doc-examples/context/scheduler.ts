import { Job } from '@tenonjs/queue';

export declare class SendDigest extends Job {
  handle(): Promise<void>;
}
export declare class Rates {
  refresh(signal: AbortSignal): Promise<void>;
}
