import { html, type Markup } from './markup/html.js';
import type { Visit } from './visit.js';

export interface Panel {
  readonly title: string;
  /** Takes half of a wide screen. */
  readonly isHalf?: boolean;
  render(visit: Visit): Markup | Promise<Markup>;
}

/** A source that fails or hangs costs its own panel only: that is when the others are needed most. */
export async function renderPanel(panel: Panel, visit: Visit, timeoutMs: number): Promise<Markup> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer came within ${timeoutMs} ms.`)), timeoutMs);
  });
  let body: Markup;
  try {
    body = await Promise.race([panel.render(visit), late]);
  } catch (error) {
    const { message = String(error), hint } = Object(error) as { message?: string; hint?: string };
    body = html`<p class="note bad">This could not be read. ${message} ${hint}</p>`;
  } finally {
    clearTimeout(timer);
  }
  const id = panel.title.toLowerCase().replaceAll(/\W+/g, '-');
  return html`<section id="${id}" class="panel${panel.isHalf ? ' half' : ''}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${panel.title}</h2>
    ${body}
  </section>`;
}
