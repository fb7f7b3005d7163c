/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

// The server renders everything. This script only swaps in the panels that have changed.

const INTERVAL_MS = 3000;
const THEME_KEY = 'tenon.dashboard.theme';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const panelsOf = (page: Document): Element[] => [...page.querySelectorAll('section.panel')];

/** As the server sent them, since opening a disclosure changes a panel's own HTML. */
const shown = new Map(panelsOf(document).map((panel) => [panel.id, panel.outerHTML]));
let isPaused = false;
let isPressing = false;

function swap(fresh: Element): void {
  const current = byId(fresh.id);
  const selection = getSelection();
  const isSelected = selection?.isCollapsed === false && current.contains(selection.anchorNode);
  if (shown.get(fresh.id) === fresh.outerHTML || isSelected || isPressing) return;
  shown.set(fresh.id, fresh.outerHTML);

  const open = [...current.querySelectorAll('details[open]')].map(({ id }) => id);
  const focused = current.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const scrolled = current.querySelector('.scroll')?.scrollLeft ?? 0;
  current.replaceWith(fresh);
  for (const id of open) document.getElementById(id)?.setAttribute('open', '');
  fresh.querySelector('.scroll')?.scrollTo({ left: scrolled });
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

async function refresh(): Promise<string> {
  try {
    const response = await fetch(location.href, { redirect: 'manual', signal: AbortSignal.timeout(20_000) });
    if (!response.ok) return response.status >= 500 ? 'The server is failing' : 'Log in again';
    panelsOf(new DOMParser().parseFromString(await response.text(), 'text/html')).forEach(swap);
    return '';
  } catch {
    return 'No connection';
  }
}

async function keepFresh(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, INTERVAL_MS));
    if (!isPaused && !document.hidden) byId('connection').textContent = await refresh();
  }
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
  localStorage.setItem(THEME_KEY, dataset.theme);
}

document.documentElement.dataset.theme = localStorage.getItem(THEME_KEY) ?? '';
document.querySelector('.controls')?.removeAttribute('hidden');
byId('theme').addEventListener('click', switchTheme);
byId('pause').addEventListener('click', () => {
  isPaused = !isPaused;
  byId('pause').textContent = isPaused ? 'Resume' : 'Pause';
});
for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'contextmenu']) {
  document.addEventListener(type, () => (isPressing = type === 'pointerdown'));
}
document.addEventListener('submit', (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
void keepFresh();
