import { ConfigRepository, Disk } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createUploader } from '@tenonjs/filesystem';
import { HttpError, type HttpContext, type HttpResponse } from '@tenonjs/http';
import { Imports, type ImportStatus } from '../imports/imports.js';
import { ImportSales } from '../jobs/import-sales.js';
import { Tenant } from '../tenants/tenant.js';

export class ImportController {
  static inject = [Imports] as const;
  static injectMethods = { store: [Tenant, Disk, Database, ConfigRepository] } as const;

  constructor(private readonly imports: Imports) {}

  async store(
    ctx: HttpContext,
    tenant: Tenant,
    disk: Disk,
    db: Database,
    config: ConfigRepository,
  ): Promise<HttpResponse> {
    // The file is only ever parsed as data, so a product may be named <script>.
    const uploader = createUploader({
      disk,
      directory: 'imports',
      maxSize: config.get('imports.maxBytes'),
      scan: false,
    });
    const { path, filename } = await uploader.receive(ctx, { field: 'file' });

    const id = await db.transaction(async () => {
      db.afterRollback(() => disk.delete(path));
      const id = await this.imports.create(filename, path);
      // The job commits with the row, or not at all.
      await ImportSales.dispatch(tenant.id, id);
      return id;
    });
    ctx.setHeader('Location', `/api/imports/${id}`);
    return ctx.json({ id }, 202);
  }

  async show(ctx: HttpContext<{ id: string }>): Promise<ImportStatus> {
    const status = /^\d{1,15}$/.test(ctx.params.id) && (await this.imports.status(Number(ctx.params.id)));
    if (!status) throw new HttpError(404, 'There is no such import.');
    return status;
  }
}
