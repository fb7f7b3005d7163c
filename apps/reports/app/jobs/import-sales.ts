import { Container } from '@tenonjs/contracts';
import { Job } from '@tenonjs/queue';
import { Importer } from '../imports/importer.js';
import { Tenant } from '../models/tenant.js';

export class ImportSales extends Job {
  static jobName = 'import-sales';
  static injectMethods = { handle: [Container], failed: [Container] } as const;

  tries = 3;
  backoff = [1, 5];
  timeout = 3600;

  constructor(
    readonly tenantId: number,
    readonly importId: number,
  ) {
    super();
  }

  async handle(container: Container): Promise<void> {
    const importer = await this.#importer(container);
    // A worker that is stopping hands the job back, and the next one goes on with it.
    await importer.run(this.importId, AbortSignal.any([this.signal, this.stopping]));
  }

  async failed(_error: Error, container: Container): Promise<void> {
    const message = 'The import stopped because of a fault on our side. Upload the file again.';
    await (await this.#importer(container)).end(this.importId, { line: 0, message });
  }

  async #importer(container: Container): Promise<Importer> {
    return container.make(Importer, { context: await Tenant.findOrFail(this.tenantId) });
  }
}
