import type { HttpContext } from '@tenonjs/http';

declare function handler(ctx: HttpContext): Promise<void>;
export { handler as download, handler as send, handler as store };
