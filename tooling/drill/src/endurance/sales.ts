const COUNTRIES = ['Chile', 'Ghana', 'Japan', 'Norway', 'Peru', 'Österreich', 'Tonga'];
const BAD_ROW_GAP = 250;

interface Sum {
  rows: number;
  cents: number;
}

export interface Sales {
  readonly csv: string;
  readonly imported: number;
  readonly rejected: number;
  /** What the API must answer. */
  readonly report: object;
  /** The lines of the download, sorted. */
  readonly download: readonly string[];
}

const money = (cents: number): string => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;
const shown = ({ rows, cents }: Sum): object => ({ rows, revenue: money(cents) });

function add(sums: Map<string, Sum>, key: string, cents: number): void {
  const sum = sums.get(key) ?? { rows: 0, cents: 0 };
  sums.set(key, { rows: sum.rows + 1, cents: sum.cents + cents });
}

/** A file, and its report. The sums are made as the rows are written, with none of the sample app's code. */
export function makeSales(rows: number): Sales {
  const lines = ['id,date,country,product,quantity,unit_price'];
  const total: Sum = { rows: 0, cents: 0 };
  const countries = new Map<string, Sum>();
  const months = new Map<string, Sum>();
  const cells = new Map<string, Sum>();
  for (let id = 1; id <= rows; id++) {
    const country = COUNTRIES[id % COUNTRIES.length]!;
    const month = `2024-${String((id % 12) + 1).padStart(2, '0')}`;
    const [quantity, price] = [(id % 19) + 1, ((id * 7919) % 99_991) + 1];
    const isBad = id % BAD_ROW_GAP === 0;
    lines.push(`${id},${month}-15,${country},Saw,${isBad ? 'many' : quantity},${money(price)}`);
    if (isBad) continue;
    const cents = quantity * price;
    total.rows++;
    total.cents += cents;
    add(countries, country, cents);
    add(months, month, cents);
    add(cells, `${country},${month}`, cents);
  }
  return {
    csv: lines.join('\n'),
    imported: total.rows,
    rejected: rows - total.rows,
    report: {
      ...shown(total),
      countries: [...countries]
        .sort(([, a], [, b]) => b.cents - a.cents)
        .map(([country, sum]) => ({ country, ...shown(sum) })),
      months: [...months]
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([month, sum]) => ({ month, ...shown(sum) })),
    },
    download: [
      'country,month,rows,revenue',
      ...[...cells].map(([cell, sum]) => `${cell},${sum.rows},${money(sum.cents)}`),
    ].sort(),
  };
}
