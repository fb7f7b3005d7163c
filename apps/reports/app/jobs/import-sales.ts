import { Container } from '@tenonjs/contracts';
import { Job } from '@tenonjs/queue';
import { Importer } from '../imports/importer.js';
import { Imports } from '../imports/imports.js';
import { Tenants } from '../tenants/tenants.js';

export class ImportSales extends Job {
  static jobName = 'import-sales';
  static injectMethods = { handle: [Tenants, Container], failed: [Tenants, Container] } as const;

  tries = 3;
  backoff = [1, 5];
  timeout = 3600;

  constructor(
    readonly tenantId: number,
    readonly importId: number,
  ) {
    super();
  }

  async handle(tenants: Tenants, container: Container): Promise<void> {
    const importer = container.make(Importer, { context: await tenants.find('id', this.tenantId) });
    // A worker that is stopping hands the job back, and the next one goes on with it.
    await importer.run(this.importId, AbortSignal.any([this.signal, this.stopping]));
  }

  async failed(_error: Error, tenants: Tenants, container: Container): Promise<void> {
    const imports = container.make(Imports, { context: await tenants.find('id', this.tenantId) });
    const message = 'The import stopped because of a fault on our side. Upload the file again.';
    await imports.end(this.importId, { line: 0, message });
  }
}
