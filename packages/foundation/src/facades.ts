import { CacheManager, CacheRepository } from '@tenonjs/cache';
import { ConfigRepository, EventDispatcher, Logger } from '@tenonjs/contracts';
import { Database, DatabaseManager } from '@tenonjs/database';
import { Disk, FilesystemManager } from '@tenonjs/filesystem';
import { Router } from '@tenonjs/http';
import { LogManager } from '@tenonjs/logging';
import { JobQueue, QueueManager } from '@tenonjs/queue';
import { Schedule as ScheduleToken } from '@tenonjs/scheduler';
import { facadeOver } from './facade.js';

export const Cache = facadeOver(CacheRepository, CacheManager);
export const Config = facadeOver(ConfigRepository);
export const DB = facadeOver(Database, DatabaseManager);
export const Event = facadeOver(EventDispatcher);
export const Log = facadeOver(Logger, LogManager);
export const Queue = facadeOver(JobQueue, QueueManager);
export const Route = facadeOver(Router);
export const Schedule = facadeOver(ScheduleToken);
export const Storage = facadeOver(Disk, FilesystemManager);
