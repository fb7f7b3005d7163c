import { TenonError, type Application, type Diagnosis, type ServiceProvider } from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import type { FoundationApplication } from './application.js';
import { discoverCommands } from './console.js';
import { within } from './deadline.js';
import { providerName } from './provider-lifecycle.js';

const LONGEST_CHECK_SECONDS = 30;

/** Every check runs whatever the others found, so that one run lists all there is to mend. */
export async function examine(application: Application): Promise<Diagnosis[]> {
  const app = application as FoundationApplication;
  const findings = [
    await diagnose('environment', () => {
      app.validateEnv();
      return 'Every declared variable is valid.';
    }),
    await diagnose('providers', async () => {
      await app.lifecycle.boot();
      return 'Every provider booted.';
    }),
    ...(await guarded('container', () => checkBindings(app))),
  ];
  for (const provider of app.providers) findings.push(...(await checkProvider(provider, app)));
  return findings;
}

async function checkBindings(app: FoundationApplication): Promise<Diagnosis[]> {
  app.lifecycle.loadDeferred();
  const problems = app.validate((await discoverCommands(app)).flatMap((command) => command.inject ?? []));
  if (problems.length === 0) {
    return [{ level: 'ok', subject: 'container', message: 'Every declared dependency can be resolved.' }];
  }
  return problems.map(({ message, hint }) => ({ level: 'error', subject: 'container', message, hint }));
}

function checkProvider(provider: ServiceProvider, app: Application): Promise<readonly Diagnosis[]> {
  return guarded(providerName(provider), async () => (await provider.diagnose?.(app)) ?? []);
}

async function guarded(
  subject: string,
  check: () => Promise<readonly Diagnosis[]>,
): Promise<readonly Diagnosis[]> {
  let findings: readonly Diagnosis[] = [];
  const outcome = await diagnose(subject, async () => {
    findings = await within(LONGEST_CHECK_SECONDS * 1000, check(), () => {
      return new TenonError('E_CHECK_TIMEOUT', `Its checks gave no answer in ${LONGEST_CHECK_SECONDS}s.`);
    });
    return '';
  });
  return outcome.level === 'error' ? [outcome] : findings;
}
