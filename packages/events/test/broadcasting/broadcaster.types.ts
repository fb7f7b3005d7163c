import type { Broadcaster } from '../../src/broadcasting/index.js';

declare const broadcaster: Broadcaster;

broadcaster.channel('tenants.:tenant.imports.:id', (user, { tenant, id }) => String(user.id) === tenant + id);
// @ts-expect-error the pattern has no such parameter
broadcaster.channel('tenants.:id', (_user, { tenant }) => tenant === '1');
// @ts-expect-error a parameter is text
broadcaster.channel('tenants.:id', (_user, { id }) => id === 1);
// @ts-expect-error a rule answers with a boolean
broadcaster.channel('tenants.:id', (user) => user);

for await (const { data } of await broadcaster.subscribe<{ id: number }>('news')) data.id satisfies number;
