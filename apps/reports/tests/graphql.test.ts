import { test } from '@jest/globals';
import { Auth, Broadcast } from '@tenonjs/foundation/facades';
import { check } from '@tenonjs/testing';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { csv, inApp, newTenant, serve } from './set-up.js';

const ask = (http, query) => http.post('/graphql', { json: { query } });

test(
  "a tenant reads its own sales, report and imports, and no one else's",
  inApp(async (t) => {
    const [acme, globex] = [await newTenant(t), await newTenant(t)];
    const id = await acme.upload(csv('1,2024-01-01,Peru,Saw,2,0.99', '2,2024-02-01,Peru,Glue,1,5'));
    await t.workQueue();
    const query = `{
    sales(per_page: 1) { id product unit_price }
    report { revenue countries { country rows } }
    import(id: ${id}) { status }
  }`;

    (await ask(acme.http, query)).assertJsonPath('data', {
      sales: [{ id: '1', product: 'Saw', unit_price: '0.99' }],
      report: { revenue: '6.98', countries: [{ country: 'Peru', rows: 2 }] },
      import: { status: 'finished' },
    });
    (await ask(globex.http, query)).assertJsonPath('data', {
      sales: [],
      report: { revenue: '0.00', countries: [] },
      import: null,
    });
    (await ask(t.http, query)).assertUnauthorized();
    (await ask(acme.http, '{ sales(page: 0) { id } }')).assertJsonPath(
      'errors.0.extensions.code',
      'E_VALIDATION_FAILED',
    );
    (await ask(acme.http, `{ import(id: ${id}) { path } }`)).assertSee('Cannot query field');
  }),
);

test(
  "a subscriber hears of its own imports as they end, and not of another's",
  inApp(async (t) => {
    const [acme, globex] = [await newTenant(t), await newTenant(t)];
    const client = createClient({
      url: `${(await serve(t)).replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { token: (await Auth.tokens.create(acme.tenant)).plainTextToken },
    });
    const results = client.iterate({ query: 'subscription { importFinished { filename status imported } }' });
    await waitUntil('it listens', () => Broadcast.subscriberCount === 1);

    await globex.importFile(csv('1,2024-01-01,Peru,Saw,1,1'), 'globex.csv');
    await acme.importFile(csv('1,2024-01-01,Peru,Saw,1,1'), 'acme.csv');

    check((await results.next()).value).deepEquals({
      data: { importFinished: { filename: 'acme.csv', status: 'finished', imported: 1 } },
    });
    await client.dispose();
  }),
);
