export interface DashboardConfig {
  enabled: boolean;
  path: string;
  /** The gate's ability that opens the dashboard. While it is undefined, nobody has it. */
  ability: string;
  /** Aliases that find out who the user is. */
  middleware: string[];
  /** The queue connections to show. Empty stands for the default one. */
  connections: string[];
}
