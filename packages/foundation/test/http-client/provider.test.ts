import { expect, test } from '@jest/globals';
import {
  EventDispatcher,
  HttpTransport,
  OutgoingRequestFailed,
  OutgoingRequestSlow,
} from '@tenonjs/contracts';
import { HttpClient } from '@tenonjs/http/client';
import { serve } from '../session/set-up.js';

test("a client follows the application's variables, events and a transport that is swapped later", async () => {
  const env = { HTTP_CLIENT_RETRIES: '1', HTTP_CLIENT_SLOW_THRESHOLD: '1', LOG_LEVEL: 'emergency' };
  const { app } = await serve(() => {}, { env });
  const client = app.make(HttpClient).with({ baseUrl: 'http://127.0.0.1', backoff: '10ms' });
  const heard = [];
  app
    .make(EventDispatcher)
    .listen([OutgoingRequestFailed, OutgoingRequestSlow], (event) => void heard.push(event));
  app.swap(HttpTransport, async () => new Response(null, { status: 503 }));

  expect((await client.get('/stock')).status).toBe(503);
  expect(heard).toMatchObject([{ reason: 'server-error', call: { attempts: 2 } }, { thresholdMs: 1 }]);
});
