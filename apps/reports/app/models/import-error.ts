import { column, model } from '@tenonjs/orm';

export class ImportError extends model(
  'import_errors',
  {
    id: column.id(),
    import_id: column.foreignId(),
    /** 0 for a fault that is not the file's. */
    line: column.integer(),
    message: column.text(),
  },
  { hidden: ['id', 'import_id'] },
) {
  static readonly KEPT_FOR_EACH_IMPORT = 100;
}
