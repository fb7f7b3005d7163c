import {
  Broadcaster,
  DatabaseConnections,
  HttpMounts,
  Logger,
  optional,
  PackageMigrations,
  token,
  type Application,
  type Database,
  type Diagnosis,
  type HttpMount,
  type MigrationSource,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { broadcastDatabase, BroadcastManager, type BroadcastingConfig } from './broadcast-manager.js';
import { DriverBroadcaster } from './broadcaster.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    broadcasting: BroadcastingConfig;
  }
}

const BroadcastMount = token<HttpMount>('BroadcastMount');
const BroadcastMigrations = token<MigrationSource>('BroadcastMigrations');

export function registerBroadcasting(app: Application): void {
  const isEnabled = (fallback: boolean): boolean => app.config.bool('broadcasting.enabled', fallback);
  let isMounted = false;
  const mount = (): void => {
    if (isMounted || !isEnabled(true)) return;
    isMounted = true;
    app.tag([BroadcastMount], HttpMounts);
  };

  app.singleton(BroadcastManager, () => new BroadcastManager(app.config.get('broadcasting'), app));
  app.singleton(DriverBroadcaster, (resolver) => {
    // Made first, so that it is closed after the messages that are still under way.
    resolver.make(optional(DatabaseConnections));
    const { heartbeat, maxAge, limits } = app.config.get('broadcasting');
    const driver = resolver.make(BroadcastManager).driver();
    // Without a logger this throws, and the broadcaster falls back on a process warning.
    const onError = (error: unknown): void => app.make(Logger).error('Broadcasting failed.', { error });
    const broadcaster = new DriverBroadcaster({ driver, heartbeat, maxAge, limits, onError }, mount);
    app.onDrain(() => broadcaster.drain());
    return broadcaster;
  });
  app.singleton(Broadcaster, (resolver) => resolver.make(DriverBroadcaster), { dispose: false });
  app.bind(BroadcastMount, (resolver) => ({
    path: app.config.string('broadcasting.path'),
    middleware: app.config.list('broadcasting.middleware'),
    handler: resolver.make(DriverBroadcaster).handler,
  }));
  if (isEnabled(false)) mount();

  app.bind(BroadcastMigrations, () => broadcastMigrations(app));
  app.tag([BroadcastMigrations], PackageMigrations);
}

function broadcastMigrations(app: Application): MigrationSource {
  const entries = Object.values(app.config.get('broadcasting').connections);
  const migrations = entries
    .filter(({ driver }) => driver === 'database')
    .map((entry) => {
      const { table = 'broadcasts', connection } = entry as { table?: string; connection?: string };
      const tableOn = async (db: Database): Promise<{ create(): Promise<void>; drop(): Promise<void> }> => {
        const { ServerTable } = await import('./drivers/database/server-table.js');
        return new ServerTable(connection ? broadcastDatabase(app, connection) : db, table);
      };
      return {
        name: `0001_01_01_000000_create_${table}_table${connection ? `_on_${connection}` : ''}`,
        up: async (db: Database) => (await tableOn(db)).create(),
        down: async (db: Database) => (await tableOn(db)).drop(),
      };
    });
  return { migrations: [...new Map(migrations.map((each) => [each.name, each])).values()] };
}

/** An application that serves no broadcasts and has not chosen a driver is left alone. */
export async function diagnoseBroadcasting(app: Application): Promise<Diagnosis[]> {
  const { default: name, enabled } = app.config.get('broadcasting');
  if (name === 'database' && !enabled) return [];
  const finding = await diagnose(`Broadcast connection ${name}`, async () => {
    const broadcaster = app.make(DriverBroadcaster);
    const channel = `private-doctor-${crypto.randomUUID()}`;
    const messages = await broadcaster.subscribe(channel, { signal: AbortSignal.timeout(10_000) });
    try {
      await broadcaster.publish(channel, 'doctor');
      if ((await messages.next()).done) throw new Error('A message was sent, and did not come back.');
      return 'A message was sent and received.';
    } finally {
      await messages.return?.();
    }
  });
  return [finding];
}
