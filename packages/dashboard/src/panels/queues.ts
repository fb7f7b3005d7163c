import type { FailedJob, MonitoredQueue } from '@tenonjs/contracts';
import { chart } from '../markup/chart.js';
import { count, instant } from '../markup/format.js';
import { html, type Markup } from '../markup/html.js';
import { disclosure, note, table } from '../markup/widgets.js';
import type { Panel } from '../panel.js';
import type { Visit } from '../visit.js';
import { fromReport } from './from-report.js';

const MOST_QUEUES = 50;
const MOST_FAILED = 100;

export const queueDepth: Panel = {
  title: 'Queue depth',
  isHalf: true,
  async render(visit) {
    const rows = await fromEachConnection(visit, async (queue) => {
      const names = (await queue.queues()).slice(0, MOST_QUEUES);
      return Promise.all(names.map(async (name) => ({ name, ...(await queue.size(name)) })));
    });
    return table(rows, 'No queue holds a job.', [
      { title: 'Queue', kind: 'wide', cell: ({ connection, name }) => `${connection}: ${name}` },
      { title: 'Waiting', kind: 'figure', cell: ({ waiting }) => count(waiting) },
      { title: 'Delayed', kind: 'figure', cell: ({ delayed }) => count(delayed) },
      { title: 'Running', kind: 'figure', cell: ({ running }) => count(running) },
    ]);
  },
};

export const throughput: Panel = {
  title: 'Job throughput',
  isHalf: true,
  render: fromReport((report) =>
    chart(
      report,
      [
        { name: 'Ended', tone: 'good', value: ({ jobsProcessed, jobsFailed }) => jobsProcessed + jobsFailed },
        { name: 'Failed', tone: 'bad', value: ({ jobsFailed }) => jobsFailed },
      ],
      count,
    ),
  ),
};

export const failedJobs: Panel = {
  title: 'Failed jobs',
  async render(visit) {
    const jobs = await fromEachConnection(visit, (queue) => queue.failed({ limit: MOST_FAILED }));
    jobs.sort((a, b) => b.failedAt.getTime() - a.failedAt.getTime());
    const list = table(jobs, 'No job has failed.', [
      { title: 'Job', cell: ({ name, id }) => html`${name}<small>${id}</small>` },
      { title: 'Queue', cell: ({ connection, queue }) => `${connection}: ${queue}` },
      {
        title: 'Error',
        kind: 'wide',
        cell: ({ id, error }) => disclosure(`job-${id}`, error.split('\n', 1).join(), error),
      },
      { title: 'Failed', cell: ({ failedAt }) => instant(failedAt) },
      { title: 'Actions', cell: (job) => actions(job, visit) },
    ]);
    const isCut = jobs.length >= MOST_FAILED;
    return html`${list}${isCut && note(`These are the newest ${MOST_FAILED} of each connection. queue:failed lists more.`)}`;
  },
};

function actions({ id, name, connection }: FailedJob & { connection: string }, visit: Visit): Markup {
  return html`<form method="post" action="${visit.base}/failed-jobs" class="actions">
    <input type="hidden" name="token" value="${visit.csrfToken}" />
    <input type="hidden" name="connection" value="${connection}" />
    <input type="hidden" name="id" value="${id}" />
    <button id="retry-${id}" name="action" value="retry" aria-label="Retry ${name}">Retry</button>
    <button
      id="forget-${id}"
      name="action"
      value="forget"
      aria-label="Forget ${name}"
      data-confirm="Delete this job for good?"
    >
      Forget
    </button>
  </form>`;
}

async function fromEachConnection<Row>(
  { sources }: Visit,
  read: (queue: MonitoredQueue) => Promise<Row[]>,
): Promise<(Row & { connection: string })[]> {
  const lists = Object.entries(sources.queues ?? {}).map(async ([connection, queue]) =>
    (await read(queue)).map((row) => ({ ...row, connection })),
  );
  return (await Promise.all(lists)).flat();
}
