import type { MetricsPoint, MetricsReport } from '@tenonjs/contracts';
import { html, type Markup } from './html.js';
import type { Tone } from './widgets.js';

export interface Series {
  readonly name: string;
  readonly tone: Tone;
  value(point: MetricsPoint): number;
}

const DAY = 86_400_000;
const HEIGHT = 100;

/** A bar for each step. The series are drawn over each other, so the largest comes first. */
export function chart(
  { timeline, stepMs }: MetricsReport,
  series: readonly Series[],
  format: (value: number) => string,
): Markup {
  const top = Math.max(0, ...timeline.flatMap((point) => series.map((each) => each.value(point))));
  const label = ({ time }: MetricsPoint): string => {
    const iso = time.toISOString().replace('T', ' ');
    return stepMs >= DAY ? iso.slice(0, 10) : iso.slice(stepMs > 60_000 ? 5 : 11, 16);
  };

  const steps = timeline.map((point, index) => {
    const bars = series.map((each) => {
      const value = each.value(point);
      // One failure among thousands still shows.
      const height = Math.max((value / top) * HEIGHT, 1.5);
      const box = html`x="${index + 0.1}" width="0.8" y="${(HEIGHT - height).toFixed(2)}"
      height="${height.toFixed(2)}"`;
      return value > 0 && html`<rect class="${each.tone}" ${box} />`;
    });
    const figures = series.map((each) => `${each.name} ${format(each.value(point))}`).join(', ');
    return html`<g><title>${label(point)}: ${figures}</title>${bars}</g>`;
  });

  const ticks = [timeline[0], timeline[timeline.length >> 1], timeline.at(-1)];
  const description = `${series.map(({ name }) => name).join(', ')} over time, at most ${format(top)}`;
  return html`<figure class="chart">
    <figcaption>
      <span class="peak">${format(top)} at the peak</span>
      ${series.map(({ name, tone }) => html`<span class="key ${tone}">${name}</span>`)}
    </figcaption>
    <svg
      viewBox="0 0 ${timeline.length} ${HEIGHT}"
      preserveAspectRatio="none"
      role="img"
      aria-label="${description}"
    >
      ${steps}
    </svg>
    <div class="axis">${ticks.map((point) => point && html`<span>${label(point)}</span>`)}</div>
  </figure>`;
}
