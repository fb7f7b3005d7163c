import { column, model } from '@tenonjs/orm';

/** Deleted in the transaction that stores its sales, so a job that is delivered twice stores them once. */
export class PendingChunk extends model('pending_chunks', {
  id: column.id(),
  import_id: column.foreignId(),
  number: column.integer(),
}) {}
