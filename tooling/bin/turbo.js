// Runs turbo with its telemetry off, on shells that have no `NAME=value command` form too.
process.env.TURBO_TELEMETRY_DISABLED = '1';
process.env.TURBO_NO_UPDATE_NOTIFIER = '1';

const { createRequire } = await import('node:module');
createRequire(import.meta.url)('turbo/bin/turbo');
