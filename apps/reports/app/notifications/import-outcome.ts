import { MailMessage, type Notification } from '@tenonjs/notifications';
import type { Import } from '../models/import.js';
import type { Tenant } from '../models/tenant.js';

/** Queued, so it commits with the import's status. A tenant with no address gets no mail. */
export class ImportOutcome implements Notification<Tenant> {
  static queued = true;
  static notificationName = 'imports.outcome';

  constructor(readonly ended: Import) {}

  via(): string[] {
    return ['database', 'broadcast', 'mail'];
  }

  toArray(): { import_id: number; message: string } {
    const { id, filename, status, imported, rejected } = this.ended;
    const message =
      status === 'finished'
        ? `${filename} is imported. Rows stored: ${imported}. Rows rejected: ${rejected}.`
        : `${filename} could not be imported.`;
    return { import_id: id, message };
  }

  toMail(): MailMessage {
    return new MailMessage()
      .subject(`The import of ${this.ended.filename} has ended`)
      .line(this.toArray().message);
  }
}
