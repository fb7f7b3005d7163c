import { TenonError } from '@tenonjs/contracts';

/** The value of `APP_ENV` becomes part of file names, so it may not lead to another folder. */
export function environmentName(value: string | undefined): string {
  if (!value) return 'production';
  if (/^\w[\w.-]{0,63}$/.test(value)) return value;
  throw new TenonError('E_ENV_INVALID', 'APP_ENV must be a name of letters, digits, "_", "-" and ".".', {
    hint: 'Use a name such as local, testing or production, with no space around it.',
  });
}
