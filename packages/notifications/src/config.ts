import type { NotificationsConfig } from '@tenonjs/notifications/provider';

export default (): NotificationsConfig => ({
  // Where the database channel stores them, on the default connection.
  table: 'notifications',
});
