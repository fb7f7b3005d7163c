/** Runs in the browser, after GraphiQL's own script. Its settings are the data attributes of the body. */
export const START_SCRIPT = `
const settings = document.body.dataset;
const endpoint = new URL(settings.endpoint, location.href);
const socketUrl = new URL(settings.subscriptionsEndpoint, location.href);
socketUrl.protocol = socketUrl.protocol.replace('http', 'ws');

// The token is kept for this tab alone. Reloading makes GraphiQL read the schema with it.
const tokenKey = 'tenon.graphiql.token ' + endpoint;
const tokenField = document.getElementById('token');
const token = () => tokenField.value.trim().replace(/^Bearer +/i, '');
tokenField.value = sessionStorage.getItem(tokenKey) ?? '';
tokenField.form.addEventListener('submit', (event) => {
  event.preventDefault();
  sessionStorage.setItem(tokenKey, token());
  location.reload();
});

self.MonacoEnvironment = {
  getWorker: (_module, label) =>
    new Worker('?asset=' + (label === 'json' || label === 'graphql' ? label : 'editor') + '-worker.js'),
};

async function post(request, headers) {
  headers.set('content-type', 'application/json');
  headers.set('accept', 'application/graphql-response+json, application/json;q=0.9');
  const response = await fetch(endpoint, { method: 'POST', headers, body: JSON.stringify(request) });
  const answer = await response.json().catch(() => ({}));
  if (answer.data !== undefined || Array.isArray(answer.errors)) return answer;
  return { errors: [{ message: answer.detail ?? 'The server answered ' + response.status + '.' }] };
}

function subscribe(request, headers) {
  return {
    subscribe(observer) {
      const socket = new WebSocket(socketUrl, 'graphql-transport-ws');
      const send = (message) => socket.send(JSON.stringify(message));
      const unsubscribe = () => {
        socket.onclose = socket.onmessage = null;
        socket.close(1000);
      };
      const finish = (errors) => {
        unsubscribe();
        if (errors) observer.next({ errors });
        observer.complete();
      };
      socket.onopen = () => send({ type: 'connection_init', payload: Object.fromEntries(headers) });
      socket.onclose = ({ code, reason }) => finish([{ message: 'The socket closed: ' + code + ' ' + reason }]);
      socket.onmessage = ({ data }) => {
        const { type, payload } = JSON.parse(data);
        if (type === 'connection_ack') send({ id: '1', type: 'subscribe', payload: request });
        else if (type === 'ping') send({ type: 'pong' });
        else if (type === 'next') observer.next(payload);
        else if (type === 'error' || type === 'complete') finish(payload);
      };
      return { unsubscribe };
    },
  };
}

function fetcher(request, options) {
  const headers = new Headers(options?.headers ?? {});
  if (token() && !headers.has('authorization')) headers.set('authorization', 'Bearer ' + token());
  const operation = options?.documentAST?.definitions.find(
    (each) => each.operation && (!request.operationName || each.name?.value === request.operationName),
  );
  return operation?.operation === 'subscription' ? subscribe(request, headers) : post(request, headers);
}

YogaGraphiQL.renderYogaGraphiQL(document.getElementById('root'), {
  fetcher,
  title: 'GraphiQL',
  logo: ' ',
  shouldPersistHeaders: false,
});
`;
