import { duration, instant } from '../markup/format.js';
import { html } from '../markup/html.js';
import { badge, code, table } from '../markup/widgets.js';
import type { Panel } from '../panel.js';

export const schedule: Panel = {
  title: 'Scheduled tasks',
  async render({ sources }) {
    return table((await sources.schedule?.tasks()) ?? [], 'No task is scheduled.', [
      {
        title: 'Task',
        kind: 'wide',
        cell: ({ name, description }) => html`${name}<small>${description}</small>`,
      },
      {
        title: 'When',
        cell: ({ expression, timezone }) => html`${code(expression)}<small>${timezone}</small>`,
      },
      { title: 'Next run', cell: ({ nextRunAt }) => (nextRunAt ? instant(nextRunAt) : 'Never') },
      {
        title: 'Last run',
        cell: ({ lastRun }) =>
          lastRun
            ? html`${badge(lastRun.status, lastRun.status === 'failed' ? 'bad' : 'good')}
                ${instant(lastRun.startedAt)}<small>${duration(lastRun.durationMs)}</small>`
            : 'Not yet',
      },
    ]);
  },
};
