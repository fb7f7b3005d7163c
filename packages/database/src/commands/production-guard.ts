import { TenonError, type Application } from '@tenonjs/contracts';

export const connectionOption = { description: 'The connection to use' } as const;
export const forceOption = { type: 'boolean', description: 'Run it in production' } as const;

export function guardProduction(app: Application, command: string, force: boolean): void {
  if (!app.isProduction || force) return;
  throw new TenonError(
    'E_FORCE_REQUIRED',
    `${command} can destroy data, and the application is in production.`,
    {
      hint: 'Add --force if you mean it.',
    },
  );
}
