import type { Tenant } from '../tenants/tenant.js';

export class ImportEnded {
  constructor(
    readonly tenant: Tenant,
    readonly importId: number,
    readonly status: 'finished' | 'failed',
  ) {}
}
