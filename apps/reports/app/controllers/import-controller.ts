import { ConfigRepository, Disk, type SchemaOutput } from '@tenonjs/contracts';
import { createUploader } from '@tenonjs/filesystem';
import { DB } from '@tenonjs/foundation/facades';
import { HttpError, type HttpContext, type HttpResponse } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import { SplitImport } from '../jobs/split-import.js';
import { ImportError } from '../models/import-error.js';
import { Tenant } from '../models/tenant.js';

const accepted = createValidator({ id: 'required|integer' });

const importState = createValidator({
  status: 'required|string|in:queued,running,finished,failed',
  filename: 'required|string',
  progress: 'required|integer|between:0,100',
  imported: 'required|integer',
  rejected: 'required|integer',
  errors: 'present|array',
  'errors.*.line': 'required|integer',
  'errors.*.message': 'required|string',
});

export const storeImport = { upload: 'file', responses: { 202: accepted } };
export const showImport = { responses: { 200: importState, 404: 'application/problem+json' } };

export class ImportController {
  static inject = [Tenant] as const;
  static injectMethods = { store: [Disk, ConfigRepository] } as const;

  constructor(private readonly tenant: Tenant) {}

  async store(ctx: HttpContext, disk: Disk, config: ConfigRepository): Promise<HttpResponse> {
    // The file is only ever parsed as data, so a product may be named <script>.
    const uploader = createUploader({
      disk,
      directory: 'imports',
      maxSize: config.get('imports.maxBytes'),
      scan: false,
    });
    const { path, filename } = await uploader.receive(ctx, { field: 'file' });

    const { id } = await DB.transaction(async () => {
      DB.afterRollback(() => disk.delete(path));
      const created = await this.tenant.imports().create({ filename, path });
      // The job commits with the row, or not at all.
      await SplitImport.dispatch(this.tenant, created.id);
      return created;
    });
    if (ctx.wantsHtml()) return ctx.redirect('/', 303);
    ctx.setHeader('Location', `/api/imports/${id}`);
    return ctx.json({ id }, 202);
  }

  async show(ctx: HttpContext<{ id: string }>): Promise<SchemaOutput<typeof importState>> {
    const found = await this.tenant.imports().find(ctx.params.id);
    if (!found) throw new HttpError(404, 'There is no such import.');
    const { status, filename, imported, rejected } = found;
    const errors = await found.errors().orderBy('line').limit(ImportError.KEPT_FOR_EACH_IMPORT).get();
    return { status, filename, progress: await found.progress(), imported, rejected, errors };
  }
}
