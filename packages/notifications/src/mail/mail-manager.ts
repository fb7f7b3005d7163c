import { Disk, Logger, optional, ViewRenderer, type Application, type Mailer } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { StandaloneMailer } from './mailer.js';
import type { MailTransport } from './transport.js';

export interface MailConfig {
  default: string;
  from: { address?: string | undefined; name?: string | undefined };
  maxAttachmentBytes?: number | undefined;
  mailers: Record<string, DriverConfig>;
}

interface ConfiguredMailer extends Mailer, AsyncDisposable {
  /** Checks the settings and tries the connection, and sends nothing. */
  verify(): Promise<void>;
}

type Loading = MailTransport | Promise<MailTransport>;

/** Builds an application's mailers from the `mail` config. Their code is imported by the first mail. */
export class MailManager extends Manager<ConfiguredMailer, Loading> {
  readonly #app: Application;
  readonly #config: MailConfig;

  constructor(config: MailConfig, app: Application) {
    refuseUnknownOptions('The mail config', config, ['default', 'from', 'maxAttachmentBytes', 'mailers']);
    super({ kind: 'mailer', configPath: 'mail.mailers', default: config.default, entries: config.mailers });
    this.#app = app;
    this.#config = config;
    this.extend('log', async ({ driver: _driver, ...options }) =>
      (await import('./log-transport.js')).logTransport({ logger: app.make(optional(Logger)), ...options }),
    );
    this.extend('smtp', async ({ driver: _driver, ...options }) =>
      (await import('./smtp-transport.js')).smtpTransport(options),
    );
  }

  mailer(name?: string): ConfiguredMailer {
    return this.service(name);
  }

  protected build(transport: Loading): ConfiguredMailer {
    const loading = this.#load(transport);
    // A bad setting goes to each caller, and there may be none yet.
    const loaded = loading.catch(() => undefined);
    return {
      send: async (mail) => {
        const sent = await (await loading).send(mail);
        if (sent.rejected.length > 0)
          this.#app.make(optional(Logger))?.warning('The mail server refused some recipients.', { ...sent });
        return sent;
      },
      verify: () => loading.then(async () => (await transport).verify?.()),
      [Symbol.asyncDispose]: async () => (await loaded)?.close(),
    };
  }

  async #load(loading: Loading): Promise<StandaloneMailer> {
    const app = this.#app;
    const { from, maxAttachmentBytes } = this.#config;
    const transport = await loading;
    const { createMailer } = await import('./mailer.js');
    return createMailer({
      transport,
      maxAttachmentBytes,
      from: from.address ? { address: from.address, name: from.name } : undefined,
      views: app.has(ViewRenderer)
        ? { render: async (name, data) => (await app.makeAsync(ViewRenderer)).render(name, data) }
        : undefined,
      disk: () => app.make(optional(Disk)),
    });
  }
}
