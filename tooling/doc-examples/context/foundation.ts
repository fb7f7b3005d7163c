import type { ServiceProvider } from '@tenonjs/contracts';
import type { ApplicationFactory } from '@tenonjs/foundation';
import type { PaymentGateway } from './common.js';

export declare class AppServiceProvider implements ServiceProvider {
  register(): void;
}
export declare class OrderService {
  static inject: readonly [typeof PaymentGateway];
  constructor(payments: PaymentGateway);
}
export declare class StripeGateway implements PaymentGateway {
  constructor(key: string);
  charge: PaymentGateway['charge'];
}

export declare const createApp: ApplicationFactory;
