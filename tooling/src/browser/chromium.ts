import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { Describe, Suite } from '../servers/describe-with-server.js';
import { claim } from '../servers/test-run.js';

const MISSING = 'Chromium is not on PATH. Install it with: sudo apt-get install chromium';

function findChromium(): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
    .find(existsSync);
}

/** The runner's `describe`, or its `skip` when Chromium is not installed. */
export function describeWithChromium(describe: Describe): Suite {
  if (findChromium()) return describe;
  if (process.env.TENON_REQUIRE_SERVERS === '1') throw new Error(MISSING);
  if (claim('chromium.reported')) process.stderr.write(`\nSkipped. ${MISSING}\n\n`);
  return describe.skip;
}

/** A headless browser that can reach loopback and nothing else. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(MISSING);
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
