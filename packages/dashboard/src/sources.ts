import type {
  CommandBus,
  Health,
  LogReader,
  MetricsReader,
  MonitoredQueue,
  Schedule,
} from '@tenonjs/contracts';

/** What the dashboard shows. A panel whose source is left out says how to turn it on. */
export interface DashboardSources {
  /** By the connection's name. */
  readonly queues?: Readonly<Record<string, MonitoredQueue>> | undefined;
  readonly bus?: Pick<CommandBus, 'batches'> | undefined;
  readonly schedule?: Schedule | undefined;
  readonly metrics?: MetricsReader | undefined;
  readonly logs?: LogReader | undefined;
  readonly health?: Pick<Health, 'check'> | undefined;
}
