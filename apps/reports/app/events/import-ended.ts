import type { Import } from '../models/import.js';

/** Its status says whether it finished or failed. */
export class ImportEnded {
  constructor(readonly ended: Import) {}
}
