import { defineFactory } from '@tenonjs/orm';
import { Sale } from '../../app/models/sale.js';

const COUNTRIES = ['USA', 'Germany', 'USA', 'Brazil', 'Japan', 'Germany', 'India'] as const;
const PRODUCTS = [
  { product: 'Mortise chisel', unit_price_cents: 3450 },
  { product: 'Tenon saw', unit_price_cents: 5995 },
  { product: 'Marking gauge', unit_price_cents: 1899 },
  { product: 'Wood glue', unit_price_cents: 649 },
  { product: 'Mallet', unit_price_cents: 2200 },
] as const;

/** One sale a day, through 2025 and round again. */
export const saleFactory = defineFactory(Sale, (number) => {
  const day = (number - 1) % 365;
  const date = new Date(Date.UTC(2025, 0, day + 1)).toISOString().slice(0, 10);
  return {
    external_id: number,
    date,
    month: date.slice(0, 7),
    country: COUNTRIES[day % COUNTRIES.length] ?? COUNTRIES[0],
    quantity: 1 + (day % 2) + Math.floor(day / 120),
    ...(PRODUCTS[day % PRODUCTS.length] ?? PRODUCTS[0]),
  };
});
