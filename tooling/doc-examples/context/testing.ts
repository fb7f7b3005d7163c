import type { TestApp } from '@tenonjs/testing';

export { createApp as default } from './foundation.js';
import type { PaymentGateway } from './common.js';

export declare const FakeGateway: new () => PaymentGateway;
export declare const t: TestApp;
