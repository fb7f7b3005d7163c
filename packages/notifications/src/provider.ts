import {
  Broadcaster,
  Clock,
  Database,
  EventDispatcher,
  JobQueue,
  Logger,
  Mailer,
  Notifier,
  optional,
  PackageMigrations,
  token,
  type Application,
  type Diagnosis,
  type MigrationSource,
  type NotificationChannel,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { DatabaseChannel } from './channels/database.js';
import notifications from './config.js';
import { NotificationInbox } from './inbox.js';
import mail from './mail/config.js';
import { MailManager, type MailConfig } from './mail/mail-manager.js';
import { isNotificationClass, NotificationClasses, type NotificationClass } from './notification-class.js';
import { NotificationManager } from './notifier.js';

export interface NotificationsConfig {
  table: string;
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    mail: MailConfig;
    notifications: NotificationsConfig;
  }
}

const NotificationMigrations = token<MigrationSource>('NotificationMigrations');

export class NotificationServiceProvider implements ServiceProvider {
  readonly config = { mail, notifications };

  readonly publishes = Object.entries({ 'mail.ts': 'mail/config.ts', 'notifications.ts': 'config.ts' }).map(
    ([target, file]) => ({
      package: '@tenonjs/notifications',
      groups: ['config'],
      source: new URL(`../src/${file}`, import.meta.url),
      target,
    }),
  );

  register(app: Application): void {
    app.singleton(MailManager, () => new MailManager(app.config.get('mail'), app));
    app.singleton(Mailer, (resolver) => resolver.make(MailManager).mailer(), { dispose: false });
    app.singleton(NotificationManager, () => createManager(app));
    app.singleton(Notifier, (resolver) => resolver.make(NotificationManager));
    app.singleton(NotificationInbox, () => lazyInbox(app));
    // Workers keep the real notifier when `Notifier` is swapped for a fake.
    app.decorate(JobQueue, (queue, resolver) => {
      queue.register([resolver.make(NotificationManager).Job]);
      return queue;
    });
    app.bind(NotificationMigrations, () => migrationsOf(tableOf(app)));
    app.tag([NotificationMigrations], PackageMigrations);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    let found: NotificationClass[] = [];
    const discovery = await diagnose('Notifications', async () => {
      found = await discoverNotifications(app);
      const classes = new NotificationClasses();
      for (const type of found) classes.add(type);
      return `Found ${found.length} notification ${found.length === 1 ? 'class' : 'classes'}.`;
    });
    const findings = discovery.level === 'ok' && found.length === 0 ? [] : [discovery];

    const { default: name, mailers, from } = app.config.get('mail');
    const subject = `Mailer ${name}`;
    if (mailers[name]?.driver !== 'log') {
      const verify = (): Promise<void> => app.make(MailManager).mailer().verify();
      findings.push(await diagnose(subject, () => verify().then(() => 'It is ready to send.')));
      if (!from.address)
        findings.push({
          level: 'warning',
          subject,
          message: 'It has no default sender.',
          hint: 'Set MAIL_FROM_ADDRESS.',
        });
    } else if (app.isProduction && found.some((type) => 'toMail' in type.prototype)) {
      findings.push({
        level: 'warning',
        subject,
        message: 'Mail is logged, and not sent.',
        hint: 'Set MAIL_URL.',
      });
    }
    return findings;
  }

  about(app: Application): Record<string, string> {
    return { Mailer: app.config.get('mail.default') };
  }
}

/** Each channel is imported at its first use, and takes its service anew, so that it follows a fake. */
function createManager(app: Application): NotificationManager {
  const channel = (
    load: () => Promise<NotificationChannel>,
    isTransactional = false,
  ): NotificationChannel => ({
    isTransactional,
    send: async (...delivery) => (await load()).send(...delivery),
  });
  return new NotificationManager({
    classes: new NotificationClasses(() => discoverNotifications(app)),
    queue: () => app.make(optional(JobQueue)),
    events: () => app.make(optional(EventDispatcher)),
    onError: app.has(Logger)
      ? (error) => app.make(Logger).error('A notification was not delivered.', { error })
      : undefined,
  })
    .registerChannel(
      'mail',
      channel(async () => (await import('./channels/mail.js')).mailChannel({ mailer: app.make(Mailer) })),
    )
    .registerChannel(
      'database',
      channel(() => loadDatabaseChannel(app), true),
    )
    .registerChannel(
      'broadcast',
      channel(async () =>
        (await import('./channels/broadcast.js')).broadcastChannel({ broadcaster: app.make(Broadcaster) }),
      ),
    );
}

async function discoverNotifications(app: Application): Promise<NotificationClass[]> {
  const modules = await app.discover('app/notifications');
  return [...new Set(modules.flatMap(({ exports }) => Object.values(exports).filter(isNotificationClass)))];
}

function tableOf(app: Application): string {
  refuseUnknownOptions('The notifications config', app.config.get('notifications'), ['table']);
  return app.config.string('notifications.table');
}

async function loadDatabaseChannel(app: Application): Promise<DatabaseChannel> {
  const { databaseChannel } = await import('./channels/database.js');
  return databaseChannel({ db: app.make(Database), table: tableOf(app), clock: app.make(optional(Clock)) });
}

function lazyInbox(app: Application): NotificationInbox {
  const inbox = async (): Promise<NotificationInbox> => (await loadDatabaseChannel(app)).inbox;
  return {
    all: async (owner, query) => (await inbox()).all(owner, query),
    unread: async (owner, query) => (await inbox()).unread(owner, query),
    unreadCount: async (owner) => (await inbox()).unreadCount(owner),
    markAsRead: async (owner, id) => (await inbox()).markAsRead(owner, id),
    markAsUnread: async (owner, id) => (await inbox()).markAsUnread(owner, id),
    markAllAsRead: async (owner) => (await inbox()).markAllAsRead(owner),
    delete: async (owner, id) => (await inbox()).delete(owner, id),
  };
}

function migrationsOf(name: string): MigrationSource {
  const on = async (db: Database) =>
    new (await import('./channels/notification-table.js')).NotificationTable(db, name);
  return {
    migrations: [
      {
        name: `0001_01_01_000000_create_${name}_table`,
        up: async (db) => (await on(db)).create(),
        down: async (db) => (await on(db)).drop(),
      },
    ],
  };
}
