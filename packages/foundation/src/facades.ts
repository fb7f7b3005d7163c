import { Auth as AuthToken, Gate as GateToken, Hasher } from '@tenonjs/auth';
import { CommandBus } from '@tenonjs/bus';
import { CacheManager, CacheRepository } from '@tenonjs/cache';
import {
  Application,
  Broadcaster,
  ConfigRepository,
  EventDispatcher,
  Mailer,
  Metrics as MetricsToken,
  Notifier,
} from '@tenonjs/contracts';
import { Database, DatabaseManager } from '@tenonjs/database';
import { Disk, FilesystemManager } from '@tenonjs/filesystem';
import { Router } from '@tenonjs/http';
import { HttpClient } from '@tenonjs/http/client';
import { Logger, LogManager } from '@tenonjs/logging';
import { MailManager } from '@tenonjs/notifications/mail';
import { JobQueue, QueueManager } from '@tenonjs/queue';
import { Schedule as ScheduleToken } from '@tenonjs/scheduler';
import { ViewRenderer } from '@tenonjs/view';
import { facadeOver } from './facade.js';
import {
  installBroadcastFake,
  installBusFake,
  installCacheFake,
  installEventFake,
  installHttpFake,
  installLogFake,
  installMailFake,
  installNotificationFake,
  installQueueFake,
  installStorageFake,
} from './install-fakes.js';
import { withFake } from './with-fake.js';

export const App = facadeOver(Application);
export const Auth = facadeOver(AuthToken);
export const Broadcast = withFake(facadeOver(Broadcaster), installBroadcastFake);
export const Bus = withFake(facadeOver(CommandBus), installBusFake);
export const Cache = withFake(facadeOver(CacheRepository, CacheManager), installCacheFake);
export const Config = facadeOver(ConfigRepository);
export const DB = facadeOver(Database, DatabaseManager);
export const Event = withFake(facadeOver(EventDispatcher), installEventFake);
export const Gate = facadeOver(GateToken);
export const Hash = facadeOver(Hasher);
export const Http = withFake(facadeOver(HttpClient), installHttpFake);
export const Log = withFake(facadeOver(Logger, LogManager), installLogFake);
export const Mail = withFake(facadeOver(Mailer, MailManager), installMailFake);
export const Metrics = facadeOver(MetricsToken);
export const Notification = withFake(facadeOver(Notifier), installNotificationFake);
export const Queue = withFake(facadeOver(JobQueue, QueueManager), installQueueFake);
export const Route = facadeOver(Router);
export const Schedule = facadeOver(ScheduleToken);
export const Storage = withFake(facadeOver(Disk, FilesystemManager), installStorageFake);
export const View = facadeOver(ViewRenderer);
