import { CommandBus } from '@tenonjs/bus';
import { CacheManager, CacheRepository } from '@tenonjs/cache';
import {
  Broadcaster,
  Clock,
  EventDispatcher,
  HttpTransport,
  Logger,
  Mailer,
  Notifier,
  token,
  type Application,
  type Class,
  type EventClass,
} from '@tenonjs/contracts';
import { Disk, FilesystemManager } from '@tenonjs/filesystem';
import { LogManager } from '@tenonjs/logging';
import { MailManager } from '@tenonjs/notifications/mail';
import { JobQueue, QueueManager } from '@tenonjs/queue';
import type {
  BroadcastFake,
  BusFake,
  CacheAssertions,
  DiskAssertions,
  EventFake,
  HttpFake,
  HttpStubs,
  LogFake,
  MailFake,
  NotificationFake,
  QueueFake,
  Selected,
} from '@tenonjs/testing';
import type { FakeScene } from './with-fake.js';

export function installEventFake(
  { app, fakes, swap }: FakeScene,
  selected?: Selected<EventClass | string>,
): EventFake {
  return swap(EventDispatcher, fakes.fakeEvents(app.make(EventDispatcher), selected));
}

export function installQueueFake(
  { app, fakes, swap }: FakeScene,
  selected?: Selected<Class>,
): QueueFake<JobQueue> {
  const manager = app.make(QueueManager);
  const fake = swap(JobQueue, fakes.fakeQueue(app.make(JobQueue), selected));
  swap(
    QueueManager,
    fakes.overlay(manager, { connection: (name?: string) => fake.including(manager.connection(name)) }),
  );
  return fake;
}

/** `Job.dispatch()` goes straight to the queue, so that is faked too. */
export function installBusFake(scene: FakeScene, selected?: Selected<Class>): BusFake<CommandBus> {
  const { app, fakes, swap } = scene;
  const queue = (): JobQueue & Partial<QueueFake> => app.make(JobQueue);
  const first = queue().pushed ? (queue() as QueueFake) : installQueueFake(scene, selected);
  const queued = (job?: Class): object[] =>
    [...new Set([first, queue()])].flatMap((fake) => fake.pushed?.(job as Class<object> | undefined) ?? []);
  return swap(CommandBus, fakes.fakeBus(app.make(CommandBus), selected, queued));
}

/** Every store becomes an empty one in memory. */
export function installCacheFake({ app, fakes, swap }: FakeScene): CacheRepository & CacheAssertions {
  const config = app.config.get('cache');
  const stores = Object.fromEntries(Object.keys(config.stores).map((name) => [name, { driver: 'memory' }]));
  const manager = swap(CacheManager, ownedBy(app, new CacheManager({ ...config, stores }, app)));
  return swap(CacheRepository, fakes.fakeCache(manager.store()));
}

/** One disk, by default the default one, becomes an empty one in memory. Its temporary URLs are served. */
export function installStorageFake(
  { app, fakes, swap }: FakeScene,
  diskName?: string,
): Disk & DiskAssertions {
  const config = app.config.get('filesystems');
  const earlier = app.make(FilesystemManager);
  const name = diskName ?? earlier.defaultName;
  // It refuses a name that is not in the config.
  if (!earlier.names.includes(name)) earlier.disk(name);
  const { visibility, url, temporaryUrlTtl } = config.disks[name]!;
  const manager = new FilesystemManager(
    { ...config, default: name, disks: { [name]: { driver: 'memory', visibility, url, temporaryUrlTtl } } },
    { key: app.config.string('app.key', ''), url: app.config.string('app.url', ''), clock: app.make(Clock) },
  );
  const fake = fakes.fakeDisk(ownedBy(app, manager).disk());
  const disk: FilesystemManager['disk'] = (wanted = earlier.defaultName) =>
    wanted === name ? fake : earlier.disk(wanted);
  const uploader: FilesystemManager['uploader'] = (options) =>
    earlier.uploader({ ...options, disk: options?.disk ?? disk() });
  const handler: FilesystemManager['handler'] = (request) =>
    (new URL(request.url).pathname.endsWith(`/${encodeURIComponent(name)}`) ? manager : earlier).handler(
      request,
    );
  swap(FilesystemManager, fakes.overlay(earlier, { disk, uploader, handler }));
  return name === earlier.defaultName ? swap(Disk, fake) : fake;
}

export function installLogFake({ app, fakes, swap }: FakeScene): LogFake {
  const fake = swap(Logger, fakes.fakeLog(app.make(Logger)));
  swap(LogManager, fakes.overlay(app.make(LogManager), { channel: (name?: string) => fake.channel(name) }));
  return fake;
}

export function installHttpFake({ fakes, swap }: FakeScene, stubs?: HttpStubs): HttpFake {
  return swap(HttpTransport, fakes.fakeHttp(stubs));
}

export function installBroadcastFake({ app, fakes, swap }: FakeScene): BroadcastFake {
  return swap(Broadcaster, fakes.fakeBroadcast(app.make(Broadcaster)));
}

export function installNotificationFake({ app, fakes, swap }: FakeScene): NotificationFake {
  return swap(Notifier, fakes.fakeNotifications(app.make(Notifier)));
}

/** The mail of every mailer is recorded. */
export function installMailFake({ app, fakes, swap }: FakeScene): MailFake {
  const fake = swap(Mailer, fakes.fakeMail());
  swap(MailManager, fakes.overlay(app.make(MailManager), { mailer: () => fake }));
  return fake;
}

/** As a singleton, so that it is closed with the application. */
function ownedBy<Service>(app: Application, service: Service): Service {
  const key = token<Service>('Fake');
  app.singleton(key, () => service);
  return app.make(key);
}
