import { BusServiceProvider } from '@tenonjs/bus/provider';
import { CacheServiceProvider } from '@tenonjs/cache/provider';
import { ConfigServiceProvider } from '@tenonjs/config/provider';
import type { ServiceProvider } from '@tenonjs/contracts';
import { DatabaseServiceProvider } from '@tenonjs/database/provider';
import { EventServiceProvider } from '@tenonjs/events/provider';
import { FilesystemServiceProvider } from '@tenonjs/filesystem/provider';
import { HttpClientServiceProvider } from '@tenonjs/http/client';
import { HttpServiceProvider } from '@tenonjs/http/provider';
import { LogServiceProvider } from '@tenonjs/logging/provider';
import { OrmServiceProvider } from '@tenonjs/orm/provider';
import { PipelineServiceProvider } from '@tenonjs/pipeline/provider';
import { QueueServiceProvider } from '@tenonjs/queue/provider';
import { SchedulerServiceProvider } from '@tenonjs/scheduler/provider';
import { ValidationServiceProvider } from '@tenonjs/validation/provider';
import { SessionServiceProvider } from '@tenonjs/session/provider';
import { AuthServiceProvider } from '@tenonjs/auth/provider';
import { ViewServiceProvider } from '@tenonjs/view/provider';
import { MetricsServiceProvider } from '@tenonjs/metrics/provider';
import { DashboardServiceProvider } from '@tenonjs/dashboard/provider';
import { GraphQLServiceProvider } from '@tenonjs/graphql/provider';
import { NotificationServiceProvider } from '@tenonjs/notifications/provider';
import { FoundationServiceProvider } from './provider.js';

export const defaultProviders: readonly (new () => ServiceProvider)[] = [
  FoundationServiceProvider,
  ConfigServiceProvider,
  LogServiceProvider,
  EventServiceProvider,
  PipelineServiceProvider,
  DatabaseServiceProvider,
  OrmServiceProvider,
  CacheServiceProvider,
  FilesystemServiceProvider,
  QueueServiceProvider,
  BusServiceProvider,
  SchedulerServiceProvider,
  ValidationServiceProvider,
  ViewServiceProvider,
  SessionServiceProvider,
  AuthServiceProvider,
  NotificationServiceProvider,
  MetricsServiceProvider,
  GraphQLServiceProvider,
  DashboardServiceProvider,
  HttpClientServiceProvider,
  HttpServiceProvider,
];
