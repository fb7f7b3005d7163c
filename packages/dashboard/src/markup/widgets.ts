import { shortened } from './format.js';
import { html, type Content, type Markup } from './html.js';

export type Tone = 'good' | 'warn' | 'bad' | 'plain';

export interface Column<Row> {
  readonly title: string;
  /** A `figure` is aligned to the right, and a `wide` column takes the room that is left. */
  readonly kind?: 'figure' | 'wide';
  cell(row: Row): Content;
}

export function table<Row>(rows: readonly Row[], whenEmpty: string, columns: readonly Column<Row>[]): Markup {
  if (rows.length === 0) return note(whenEmpty);
  const head = columns.map(({ title, kind }) => html`<th scope="col" class="${kind}">${title}</th>`);
  const cells = (row: Row): Markup[] =>
    columns.map((column) => html`<td class="${column.kind}">${column.cell(row)}</td>`);
  return html`<div class="scroll">
    <table>
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${cells(row)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export function note(text: string): Markup {
  return html`<p class="note">${text}</p>`;
}

export function badge(text: string, tone: Tone): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function code(text: string): Markup {
  return html`<code>${shortened(text, 2000)}</code>`;
}

/** By `id` it stays open, and keeps the focus, when its panel is refreshed. */
export function disclosure(id: string, summary: string, details: string): Markup {
  const text = shortened(details);
  return html`<details id="${id}">
    <summary id="${id}-summary">${shortened(summary, 300)}</summary>
    <pre>${text}</pre>
  </details>`;
}
