import type { MetricsReport } from '@tenonjs/contracts';
import type { Markup } from '../markup/html.js';
import { note } from '../markup/widgets.js';
import type { Panel } from '../panel.js';

export function fromReport(render: (report: MetricsReport) => Markup): Panel['render'] {
  return async (visit) => {
    const report = await visit.report();
    return report ? render(report) : note('Metrics are off.');
  };
}
