import { CommandBus } from '@tenonjs/bus';
import { CacheManager, CacheRepository } from '@tenonjs/cache';
import { ConfigRepository, EventDispatcher, Logger } from '@tenonjs/contracts';
import { Database, DatabaseManager } from '@tenonjs/database';
import { Disk, FilesystemManager } from '@tenonjs/filesystem';
import { Router } from '@tenonjs/http';
import { HttpClient } from '@tenonjs/http/client';
import { LogManager } from '@tenonjs/logging';
import { JobQueue, QueueManager } from '@tenonjs/queue';
import { Schedule as ScheduleToken } from '@tenonjs/scheduler';
import { facadeOver } from './facade.js';
import {
  installBusFake,
  installCacheFake,
  installEventFake,
  installHttpFake,
  installLogFake,
  installQueueFake,
  installStorageFake,
} from './install-fakes.js';
import { withFake } from './with-fake.js';

export const Bus = withFake(facadeOver(CommandBus), installBusFake);
export const Cache = withFake(facadeOver(CacheRepository, CacheManager), installCacheFake);
export const Config = facadeOver(ConfigRepository);
export const DB = facadeOver(Database, DatabaseManager);
export const Event = withFake(facadeOver(EventDispatcher), installEventFake);
export const Http = withFake(facadeOver(HttpClient), installHttpFake);
export const Log = withFake(facadeOver(Logger, LogManager), installLogFake);
export const Queue = withFake(facadeOver(JobQueue, QueueManager), installQueueFake);
export const Route = facadeOver(Router);
export const Schedule = facadeOver(ScheduleToken);
export const Storage = withFake(facadeOver(Disk, FilesystemManager), installStorageFake);
