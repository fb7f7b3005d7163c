import type { Broadcaster } from '@tenonjs/contracts';
import { column, model } from '@tenonjs/orm';
import type { TestApp } from '@tenonjs/testing';
import type { ViewRenderer } from '@tenonjs/view';

export { Notification } from '@tenonjs/foundation/facades';

export class Import extends model('imports', { id: column.id(), filename: column.string() }) {}

export declare class SmsGateway {
  send(message: { to: unknown; text: string; idempotencyKey: string }): Promise<void>;
}

export declare const broadcaster: Broadcaster;
export declare const csv: string;
export declare const salesImport: Import;
export declare const t: TestApp;
export declare const views: ViewRenderer;
