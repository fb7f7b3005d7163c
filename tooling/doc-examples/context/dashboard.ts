export { Gate } from '@tenonjs/foundation/facades';

// The page on auth declares abilities, after which the compiler knows no others.
declare module '@tenonjs/auth' {
  interface Abilities {
    viewDashboard: [];
  }
}

export declare function isOperator(request: Request): Promise<boolean>;
