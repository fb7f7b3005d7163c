import type { Batch } from '@tenonjs/contracts';
import { count, instant } from '../markup/format.js';
import { html, type Markup } from '../markup/html.js';
import { badge, note, table } from '../markup/widgets.js';
import type { Panel } from '../panel.js';

const PAGE = 50;

export const batches: Panel = {
  title: 'Recent batches',
  async render(visit) {
    const found = await visit.sources.bus?.batches({ limit: PAGE, before: visit.parameter('before') });
    if (!found) return note('There is no bus.');
    const list = table(found, 'There is no batch.', [
      {
        title: 'Batch',
        kind: 'wide',
        cell: ({ name, id, error }) => html`${name || id}${error && html`<small>${error.message}</small>`}`,
      },
      { title: 'Status', cell: status },
      {
        title: 'Progress',
        cell: (batch) =>
          html`<progress max="100" value="${batch.progress()}" aria-label="Progress"></progress>
            ${batch.progress()}%`,
      },
      {
        title: 'Jobs',
        kind: 'figure',
        cell: (batch) => `${count(batch.processedJobs)} of ${count(batch.totalJobs)}`,
      },
      { title: 'Failed', kind: 'figure', cell: ({ failedJobs }) => count(failedJobs) },
      { title: 'Created', cell: ({ createdAt }) => instant(createdAt) },
    ]);
    const older = found.length === PAGE && visit.link('batches', { before: found.at(-1)?.id });
    return html`${list}${older && html`<a id="older" class="more" href="${older}">Older batches</a>`}`;
  },
};

function status(batch: Batch): Markup {
  if (batch.cancelled()) return badge('cancelled', batch.failedJobs > 0 ? 'bad' : 'warn');
  if (!batch.finished()) return badge('running', 'plain');
  return badge('finished', batch.failedJobs > 0 ? 'warn' : 'good');
}
