import type { AuthUser } from '@tenonjs/contracts';

export declare function findUser(request: Request): Promise<AuthUser | undefined>;
