import { ConfigRepository, type Env, type Resolver } from '@tenonjs/contracts';
import * as v from 'valibot';
import { createConfig, loadConfig, loadEnv } from '../src/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface Shop {
  name: string;
  hosts: string[];
  mail?: { from: string; port?: number };
  proxy: { url: string } | null;
  disks: Record<string, { driver: string; root?: string }>;
  extra: Record<string, unknown>;
  store: { driver: 'file'; dir: string } | { driver: 'redis'; url: string };
  statuses: { 404: string };
}

interface Menu {
  label: string;
  child?: Menu;
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    shop: Shop;
    menu: Menu;
  }
}

// The shape is inferred from the values.
const inferred = createConfig({ app: { name: 'Shop', port: 3000 } });
exactly<number>()(inferred.get('app.port'));
exactly<{ name: string; port: number }>()(inferred.get('app'));
inferred.set('app.name', 'Other');
inferred.merge({ app: { port: 1 } });
// @ts-expect-error the path is mistyped
inferred.get('app.prot');
// @ts-expect-error text has no children
inferred.get('app.name.length');
// @ts-expect-error the port is a number
inferred.set('app.port', '3000');
// @ts-expect-error the port is a number
inferred.merge({ app: { port: '1' } });

// An empty shape admits any path.
exactly<unknown>()(createConfig({}).get('any.path'));
createConfig({}).set('any.path', 1);

// The augmented shape reaches the token, loadConfig, and createConfig without values.
declare const resolver: Resolver;
declare const env: Env;
const config = resolver.make(ConfigRepository);
exactly<string>()(config.get('shop.name'));
exactly<string[]>()((await loadConfig({ dir: '.', env })).get('shop.hosts'));
exactly<string>()(createConfig().get('shop.name'));
exactly<number>()((await loadConfig<{ a: { b: number } }>({ dir: '.', env })).get('a.b'));
// @ts-expect-error no such section is declared
config.get('shpo.name');
// @ts-expect-error an array is read as a whole
config.get('shop.hosts.length');

// Optional and nullable parents make their children optional, and a fallback takes that away.
exactly<string | undefined>()(config.get('shop.mail.from'));
exactly<string | undefined>()(config.get('shop.proxy.url'));
exactly<number>()(config.get('shop.mail.port', 25));
exactly<string | undefined>()(config.get('shop.store.url'));
exactly<'file' | 'redis'>()(config.get('shop.store.driver'));
exactly<string | undefined>()(config.get('menu.child.child.label'));
exactly<string>()(config.get('shop.statuses.404'));
// @ts-expect-error the path under an optional key is mistyped
config.get('shop.mail.form');

// A Record admits any key, which may be absent.
declare const disk: string;
exactly<string | undefined>()(config.get('shop.disks.local.driver'));
exactly<{ driver: string; root?: string } | undefined>()(config.get(`shop.disks.${disk}`));
exactly<string | undefined>()(config.get(`shop.disks.${disk}.driver`));
exactly<unknown>()(config.get('shop.extra.any.depth'));
config.set('shop.disks.local.root', '/srv');
// @ts-expect-error the root is text
config.set('shop.disks.local.root', 1);
// @ts-expect-error the path under a Record's entry is mistyped
config.get('shop.disks.local.drvier');
// @ts-expect-error the path under a Record's entry is mistyped, and a fallback does not hide that
config.get('shop.disks.local.drvier', 'local');

// Converting getters check at run time.
exactly<number>()(config.int('not.declared', 1));

const values = loadEnv().validate({
  NAME: {},
  PORT: { type: 'integer', min: 1, default: 3000 },
  DEBUG: { type: 'boolean', optional: true },
  HOSTS: { type: 'list', optional: true, default: [] },
  MODE: { type: ['fast', 'safe'] },
  SIZE: v.pipe(v.string(), v.transform(Number)),
});
exactly<string>()(values.NAME);
exactly<number>()(values.PORT);
exactly<boolean | undefined>()(values.DEBUG);
exactly<string[]>()(values.HOSTS);
exactly<'fast' | 'safe'>()(values.MODE);
exactly<number>()(values.SIZE);
// @ts-expect-error the default of an integer is a number
loadEnv().validate({ PORT: { type: 'integer', default: '3000' } });
