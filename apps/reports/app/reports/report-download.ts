import { randomUUID } from 'node:crypto';
import { Disk, toMilliseconds } from '@tenonjs/contracts';
import { stringify } from 'csv-stringify/sync';
import { groupBy, total } from './arithmetic.js';
import { byCountry } from './countries.js';
import { formatCents } from './money.js';
import { Subtotals } from './subtotals.js';

const FOLDER = 'reports';
const LINK_LIFE = '15m';

/** Writes the current tenant's report to its disk, as CSV, and signs a link to it. */
export class ReportDownload {
  static inject = [Subtotals, Disk] as const;

  constructor(
    private readonly subtotals: Subtotals,
    private readonly disk: Disk,
  ) {}

  async link(): Promise<{ url: string; expires_at: Date }> {
    await this.#deleteExpired();
    const path = `${FOLDER}/${randomUUID()}.csv`;
    const expiry = new Date(Date.now() + toMilliseconds(LINK_LIFE));
    await this.disk.put(path, await this.#csv());
    return {
      url: await this.disk.temporaryUrl(path, expiry, { filename: 'sales-report.csv' }),
      expires_at: expiry,
    };
  }

  async #csv(): Promise<string> {
    const rows = byCountry(await this.subtotals.all()).flatMap(([country, subtotals]) =>
      groupBy(subtotals, ({ month }) => month).map(([month, group]) => {
        const { rows, cents } = total(group);
        return [country, month, rows, formatCents(cents)];
      }),
    );
    // Excel needs the mark to read UTF-8, and splits at `;` in some locales.
    const forSpreadsheets = {
      bom: true,
      escape_formulas: true,
      quoted_match: /[;\t\n]/,
      record_delimiter: '\r\n',
    };
    return stringify([['country', 'month', 'rows', 'revenue'], ...rows], forSpreadsheets);
  }

  async #deleteExpired(): Promise<void> {
    const oldest = Date.now() - 2 * toMilliseconds(LINK_LIFE);
    for await (const entry of this.disk.list(FOLDER)) {
      if (entry.type === 'file' && entry.lastModified.getTime() < oldest) await this.disk.delete(entry.path);
    }
  }
}
