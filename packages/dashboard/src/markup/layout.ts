import type { TenonError } from '@tenonjs/contracts';
import { TABS, type Tab } from '../tabs.js';
import { WINDOWS, type Visit } from '../visit.js';
import { html, type Markup } from './html.js';

const NOTICES = new Map<string | undefined, string>([
  ['retry', 'The job is back on its queue.'],
  ['forget', 'The job is deleted.'],
  ['gone', 'That job is no longer among the failed ones.'],
]);

export function layout(title: string, tab: Tab, visit: Visit, panels: readonly Markup[]): Markup {
  const notice = NOTICES.get(visit.parameter('done'));
  const window = visit.window === '1h' ? undefined : visit.window;
  const tabs = TABS.map((each) =>
    link(each.title, visit.link(each.name, each.hasWindow ? { window } : {}), each === tab),
  );
  const windows = Object.entries(WINDOWS).map(([name, label]) =>
    link(label, visit.link(tab.name, { window: name }), name === visit.window),
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${tab.title} · ${title}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="${visit.base}/dashboard.css" />
        <script type="module" src="${visit.base}/live.js"></script>
      </head>
      <body>
        <header>
          <strong>${title}</strong>
          <nav aria-label="Sections">${tabs}</nav>
          <div class="controls" hidden>
            <span id="connection" role="status"></span>
            <button id="pause" type="button">Pause</button>
            <button id="theme" type="button">Switch theme</button>
          </div>
        </header>
        <main>
          <div class="heading">
            <h1>${tab.title}</h1>
            ${tab.hasWindow && html`<nav aria-label="Window">${windows}</nav>`}
          </div>
          ${notice && html`<p class="notice" role="status">${notice}</p>`} ${panels}
        </main>
        <footer>Times are in UTC.</footer>
      </body>
    </html>`;
}

/** Whoever is refused cannot load the style sheet either. */
export function refusalPage({ status, code, message }: TenonError): Markup {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="color-scheme" content="light dark" />
      <title>${status}</title>
      <h1>${message}</h1>
      <p>${status} ${code}</p>
    </html>`;
}

function link(label: string, href: string, isCurrent: boolean): Markup {
  return html`<a href="${href}" aria-current="${isCurrent ? 'page' : 'false'}">${label}</a>`;
}
