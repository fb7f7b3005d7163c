import type { LogLevel, LogRecord } from '@tenonjs/contracts';
import { instant, shortened } from '../markup/format.js';
import { html, type Content } from '../markup/html.js';
import { badge, disclosure, note, table, type Tone } from '../markup/widgets.js';
import type { Panel } from '../panel.js';
import type { Visit } from '../visit.js';

export const NO_LOG = 'The log cannot be searched. Add a database channel to it.';

const PAGE = 100;

const TONES: Readonly<Record<LogLevel, Tone>> = {
  debug: 'plain',
  info: 'plain',
  notice: 'plain',
  warning: 'warn',
  error: 'bad',
  critical: 'bad',
  alert: 'bad',
  emergency: 'bad',
};

const LEVELS = Object.keys(TONES) as LogLevel[];

/** A panel of its own, so that new lines do not replace a form that is being filled in. */
export const logSearch: Panel = {
  title: 'Search',
  render(visit) {
    const { requestId, text, level } = filterOf(visit);
    const options = LEVELS.map((each) => html`<option ${each === level && 'selected'}>${each}</option>`);
    return html`<form class="search" role="search" action="${visit.link('logs')}">
      <label>Request id <input name="requestId" value="${requestId}" /></label>
      <label>Text <input name="text" value="${text}" /></label>
      <label
        >From level
        <select name="level">
          ${options}
        </select></label
      >
      <button>Search</button>
    </form>`;
  },
};

export const logLines: Panel = {
  title: 'Lines',
  async render(visit) {
    const filter = filterOf(visit);
    const before = Number(visit.parameter('before'));
    const lines = await visit.sources.logs?.search({
      ...filter,
      before: Number.isSafeInteger(before) && before > 0 ? before : undefined,
      limit: PAGE,
    });
    if (!lines) return note(NO_LOG);
    const list = table(lines, 'No line matches.', [
      { title: 'Time', cell: ({ time }) => instant(time) },
      { title: 'Level', cell: ({ level }) => badge(level, TONES[level]) },
      { title: 'Message', kind: 'wide', cell: message },
      { title: 'Channel', cell: ({ channel }) => channel },
      { title: 'Request', cell: (line) => requestLink(line, visit) },
    ]);
    const older =
      lines.length === PAGE && visit.link('logs', { ...filter, before: String(lines.at(-1)?.id) });
    return html`${list}${older && html`<a id="older" class="more" href="${older}">Older lines</a>`}`;
  },
};

export function requestLink({ id, requestId }: LogRecord, visit: Visit): Content {
  return (
    requestId &&
    html`<a id="request-${id}" href="${visit.link('logs', { requestId })}"
      ><code>${requestId.slice(0, 8)}</code></a
    >`
  );
}

function message({ id, message: text, context, jobId }: LogRecord): Content {
  const details = { ...context, ...(jobId !== undefined && { jobId }) };
  if (Object.keys(details).length === 0) return shortened(text);
  // A stack is easier to read with its line breaks.
  const json = JSON.stringify(details, undefined, 2).replaceAll(String.raw`\n    at `, '\n        at ');
  return disclosure(`line-${id}`, text, text.length > 300 ? `${text}\n\n${json}` : json);
}

function filterOf(visit: Visit): { requestId?: string; text?: string; level?: LogLevel } {
  return {
    requestId: visit.parameter('requestId'),
    text: visit.parameter('text'),
    level: LEVELS.find((level) => level === visit.parameter('level')),
  };
}
