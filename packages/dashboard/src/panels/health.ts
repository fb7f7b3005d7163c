import { duration } from '../markup/format.js';
import { html } from '../markup/html.js';
import { badge, note, table } from '../markup/widgets.js';
import type { Panel } from '../panel.js';

export const health: Panel = {
  title: 'Health',
  isHalf: true,
  async render({ sources }) {
    const report = await sources.health?.check();
    if (!report) return note('Health checks are off.');
    return table(report.checks, 'There is no check.', [
      { title: 'Check', kind: 'wide', cell: ({ name, message }) => html`${name}<small>${message}</small>` },
      { title: 'Took', kind: 'figure', cell: ({ milliseconds }) => duration(milliseconds) },
      {
        title: 'Status',
        cell: ({ ok, critical }) => (ok ? badge('ok', 'good') : badge('failing', critical ? 'bad' : 'warn')),
      },
    ]);
  },
};
