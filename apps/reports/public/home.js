// The page works without this file. It adds the upload's progress, and keeps the page current.

const form = document.querySelector('#upload');
const [button, bar, error] = ['button', 'progress', '.error'].map((part) => form.querySelector(part));
let latestRefresh = 0;

async function refresh() {
  const turn = ++latestRefresh;
  const response = await fetch('/', { headers: { accept: 'text/html' } });
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (response.redirected) return location.assign(response.url);
  if (turn !== latestRefresh || !response.ok) return;

  const focused = document.activeElement?.id;
  for (const { id } of document.querySelectorAll('details[open]'))
    page.getElementById(id)?.setAttribute('open', '');
  for (const part of document.querySelectorAll('[data-live]')) {
    const fresh = page.getElementById(part.id);
    if (fresh.innerHTML !== part.innerHTML) part.replaceChildren(...fresh.childNodes);
  }
  document.getElementById(focused)?.focus({ preventScroll: true });
}

async function showProgress({ id, progress, imported }) {
  const item = document.querySelector(`#import-${id}:has(.running)`);
  if (!item) return refresh();
  // Chunks end in any order, so the bar only grows.
  item.querySelector('progress').value = Math.max(item.querySelector('progress').value, progress);
  item.querySelector('.imported').textContent = imported;
}

// fetch() cannot tell how much of a body has been sent.
function upload() {
  const request = new XMLHttpRequest();
  request.responseType = 'json';
  request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / total);
  request.onloadend = async () => {
    bar.hidden = true;
    button.ariaDisabled = 'false';
    if (request.status !== 202) {
      error.textContent = request.response?.detail ?? 'The upload did not arrive. Try again.';
      return;
    }
    form.reset();
    await refresh();
  };
  request.open('POST', form.action);
  request.send(new FormData(form));
  error.textContent = '';
  bar.value = 0;
  bar.hidden = false;
  button.ariaDisabled = 'true';
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  if (bar.hidden) upload();
});

const events = new EventSource(`/broadcasting?channel=${document.querySelector('main').dataset.channel}`);
// Nothing is replayed, so each connection starts from the page as it is now.
for (const name of ['open', 'import.ended', 'notification'])
  events.addEventListener(name, () => void refresh());
events.addEventListener('import.progressed', (message) => void showProgress(JSON.parse(message.data).data));
