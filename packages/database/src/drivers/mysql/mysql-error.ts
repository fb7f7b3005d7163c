import type { DriverErrorCode } from '../../errors.js';

/** By error number, since MySQL and MariaDB give some numbers different names. */
const NUMBERS: readonly (readonly [DriverErrorCode, ...number[]])[] = [
  ['E_UNIQUE_VIOLATION', 1062, 1586],
  ['E_FOREIGN_KEY_VIOLATION', 1216, 1217, 1451, 1452, 1829, 3730],
  ['E_NOT_NULL_VIOLATION', 1048, 1138, 1364],
  ['E_VALUE_REFUSED', 1264, 1265, 1292, 1366, 1406, 1525, 1690, 3140, 3819, 4025],
  ['E_TABLE_MISSING', 1051, 1146],
  ['E_COLUMN_MISSING', 1054, 1072],
  ['E_DEADLOCK', 1020, 1213],
  ['E_LOCK_TIMEOUT', 1205, 3572],
  ['E_CONNECTION_LOST', 1053, 1153, 1927],
];

export function mysqlErrorCode(error: unknown): DriverErrorCode {
  const { errno = 0, fatal } = error as { errno?: number; fatal?: boolean };
  return fatal
    ? 'E_CONNECTION_LOST'
    : (NUMBERS.find((entry) => entry.includes(errno))?.[0] ?? 'E_QUERY_FAILED');
}
