import { createHash, randomBytes } from 'node:crypto';
import { Database } from '@tenonjs/database';
import { Tenant } from './tenant.js';

interface TenantRow {
  id: number;
  slug: string;
}

export class Tenants {
  static inject = [Database] as const;

  constructor(private readonly db: Database) {}

  async create(slug: string): Promise<Tenant> {
    return new Tenant(Number(await this.db.table('tenants').insertGetId({ slug })), slug);
  }

  /** Only the token's hash is stored, so this is the one chance to see it. */
  async issueToken(tenant: Tenant): Promise<string> {
    const token = `rpt_${randomBytes(32).toString('base64url')}`;
    await this.db.table('api_tokens').insert({ tenant_id: tenant.id, hash: hashOf(token) });
    return token;
  }

  async find<Column extends keyof TenantRow>(
    column: Column,
    value: TenantRow[Column],
  ): Promise<Tenant | undefined> {
    const row = await this.db.table('tenants').where(column, value).first();
    return row ? new Tenant(Number(row.id), String(row.slug)) : undefined;
  }

  async findByToken(token: string): Promise<Tenant | undefined> {
    const row = await this.db
      .table<{ tenant_id: number; hash: string }>('api_tokens')
      .where('hash', hashOf(token))
      .first();
    return row ? this.find('id', row.tenant_id) : undefined;
  }
}

/** A token is 256 random bits, so a fast hash is enough: there is nothing to guess. */
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
