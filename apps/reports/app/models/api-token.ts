import { createHash, randomBytes } from 'node:crypto';
import { column, model, type BelongsTo } from '@tenonjs/orm';
import { Tenant } from './tenant.js';

export class ApiToken extends model(
  'api_tokens',
  { id: column.id(), tenant_id: column.foreignId(), hash: column.string() },
  { hidden: ['hash'] },
) {
  /** Only the token's hash is stored, so this is the one chance to see it. */
  static async issueTo(tenant: Tenant): Promise<string> {
    const token = `rpt_${randomBytes(32).toString('base64url')}`;
    await ApiToken.create({ tenant_id: tenant.id, hash: hashOf(token) });
    return token;
  }

  static async ownerOf(token: string): Promise<Tenant | undefined> {
    const found = await ApiToken.where('hash', hashOf(token)).first();
    return (await found?.tenant) ?? undefined;
  }

  get tenant(): BelongsTo<Tenant> {
    return this.belongsTo(Tenant);
  }
}

/** A token is 256 random bits, so a fast hash is enough: there is nothing to guess. */
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
