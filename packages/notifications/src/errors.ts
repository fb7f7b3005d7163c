import { TenonError } from '@tenonjs/contracts';

export function invalidOption(name: string, wanted: string): TenonError {
  return new TenonError('E_OPTION_INVALID', `The option ${name} must be ${wanted}.`, {
    hint: 'Mend it where the notifier, its channel or the mailer is set up.',
  });
}

export function invalidNotification(message: string, hint: string): TenonError {
  return new TenonError('E_NOTIFICATION_INVALID', message, { hint });
}

export function invalidMail(message: string, hint: string): TenonError {
  return new TenonError('E_MAIL_INVALID', message, { hint });
}
