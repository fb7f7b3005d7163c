import { chart } from '../markup/chart.js';
import { count, duration, instant, percent } from '../markup/format.js';
import { html } from '../markup/html.js';
import { badge, code, table } from '../markup/widgets.js';
import type { Panel } from '../panel.js';
import { fromReport } from './from-report.js';

const MOST_ENDPOINTS = 25;

export const summary: Panel = {
  title: 'Summary',
  render: fromReport(({ requests, queues }) => {
    const jobs = (key: 'processed' | 'failed'): string =>
      count(queues.reduce((sum, queue) => sum + queue[key], 0));
    const tiles = [
      ['Requests', count(requests.count)],
      ['Error rate', percent(requests.errorRate)],
      ['Median', duration(requests.p50)],
      ['95th percentile', duration(requests.p95)],
      ['Jobs done', jobs('processed')],
      ['Jobs failed', jobs('failed')],
    ];
    return html`<dl class="tiles">
      ${tiles.map(
        ([name, value]) =>
          html`<div>
            <dt>${name}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>`;
  }),
};

export const traffic: Panel = {
  title: 'Traffic',
  isHalf: true,
  render: fromReport((report) =>
    chart(
      report,
      [
        { name: 'Requests', tone: 'plain', value: ({ requests }) => requests.count },
        { name: 'Errors', tone: 'warn', value: ({ requests }) => requests.errors },
        { name: 'Server errors', tone: 'bad', value: ({ requests }) => requests.serverErrors },
      ],
      count,
    ),
  ),
};

export const latency: Panel = {
  title: 'Answer time',
  isHalf: true,
  render: fromReport((report) =>
    chart(
      report,
      [
        { name: 'p95', tone: 'warn', value: ({ requests }) => requests.p95 },
        { name: 'p50', tone: 'plain', value: ({ requests }) => requests.p50 },
      ],
      duration,
    ),
  ),
};

export const slowestEndpoints: Panel = {
  title: 'Slowest endpoints',
  render: fromReport(({ endpoints }) =>
    table(endpoints.toSorted((a, b) => b.p95 - a.p95).slice(0, MOST_ENDPOINTS), 'No request came.', [
      { title: 'Endpoint', kind: 'wide', cell: ({ method, route }) => code(`${method} ${route}`) },
      { title: 'Requests', kind: 'figure', cell: (row) => count(row.count) },
      { title: 'Errors', kind: 'figure', cell: ({ errorRate }) => percent(errorRate) },
      { title: 'p50', kind: 'figure', cell: ({ p50 }) => duration(p50) },
      { title: 'p95', kind: 'figure', cell: ({ p95 }) => duration(p95) },
      { title: 'p99', kind: 'figure', cell: ({ p99 }) => duration(p99) },
    ]),
  ),
};

export const rateLimits: Panel = {
  title: 'Near a rate limit',
  isHalf: true,
  render: fromReport((report) =>
    table(report.rateLimits, 'No client is near a limit.', [
      { title: 'Client', cell: ({ client }) => client },
      { title: 'Route', kind: 'wide', cell: ({ route }) => code(route) },
      { title: 'Used', kind: 'figure', cell: ({ usage }) => percent(usage) },
      { title: 'Resets', cell: ({ resetsAt }) => instant(resetsAt) },
    ]),
  ),
};

export const customMetrics: Panel = {
  title: "The application's own metrics",
  isHalf: true,
  render: fromReport(({ custom }) =>
    table(custom, 'None was recorded.', [
      { title: 'Name', cell: ({ name }) => code(name) },
      {
        title: 'Labels',
        kind: 'wide',
        cell: ({ labels }) =>
          Object.entries(labels)
            .map((pair) => pair.join('='))
            .join(', '),
      },
      { title: 'Value', kind: 'figure', cell: ({ value }) => count(value) },
    ]),
  ),
};

export const alerts: Panel = {
  title: 'Alerts',
  render: fromReport((report) =>
    table(report.alerts, 'Nothing needs attention.', [
      { title: 'Severity', cell: ({ severity }) => badge(severity, severity === 'warning' ? 'warn' : 'bad') },
      {
        title: 'Alert',
        kind: 'wide',
        cell: ({ message, recommendation }) => html`${message}<small>${recommendation}</small>`,
      },
    ]),
  ),
};
