import { readSales } from '../../app/csv/sales-file.js';

export const HEADER = 'id,date,country,product,quantity,unit_price';

/** Reads a file that arrives in chunks of the given size, and gathers its rows. */
export async function read(content, { chunkSize = 65_536 } = {}) {
  const bytes = Buffer.from(content);
  async function* open() {
    for (let start = 0; start < bytes.length; start += chunkSize)
      yield bytes.subarray(start, start + chunkSize);
  }
  const result = { sales: [], errors: [] };
  for await (const { sales, errors } of readSales(open)) {
    result.sales.push(...sales);
    result.errors.push(...errors);
  }
  return result;
}

/** Reads one column from rows that are alike in the others. Gives each value, or its row's error. */
export async function readColumn(column, cells) {
  const plain = { date: '2024-01-31', country: 'Chile', product: 'Saw', quantity: '1', unit_price: '2' };
  const rows = cells.map((cell, index) =>
    Object.values({ id: index + 1, ...plain, [column]: cell }).join(';'),
  );
  const { sales, errors } = await read([HEADER.replaceAll(',', ';'), ...rows].join('\n'));
  const field = column === 'unit_price' ? 'unitPriceCents' : column;
  return cells.map(
    (_, index) => errors.find(({ line }) => line === index + 2)?.message ?? sales.shift()[field],
  );
}
