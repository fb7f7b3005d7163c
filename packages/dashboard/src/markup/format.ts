import { html, type Markup } from './html.js';

const LONGEST_TEXT = 20_000;
const numbers = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });

export function count(value: number): string {
  return numbers.format(value);
}

export function percent(value: number): string {
  return `${Number(value.toFixed(1))}%`;
}

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${count(Number((milliseconds / 1000).toPrecision(3)))} s`;
  return `${Number(milliseconds.toFixed(milliseconds < 10 ? 1 : 0))} ms`;
}

export function instant(date: Date): Markup {
  const iso = date.toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 19).replace('T', ' ')}</time>`;
}

export function shortened(text: string, length: number = LONGEST_TEXT): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
