import type { Env } from '@tenonjs/contracts';
import type { MailConfig } from '@tenonjs/notifications/mail';

export default (env: Env): MailConfig => ({
  // Mail is only written to the log until a server is named.
  default: env.get('MAIL_MAILER') || (env.get('MAIL_URL') || env.get('MAIL_HOST') ? 'smtp' : 'log'),
  from: {
    address: env.get('MAIL_FROM_ADDRESS'),
    name: env.get('MAIL_FROM_NAME') || env.get('APP_NAME'),
  },
  mailers: {
    log: { driver: 'log' },
    smtp: {
      driver: 'smtp',
      url: env.get('MAIL_URL'),
      scheme: env.get('MAIL_SCHEME'),
      host: env.get('MAIL_HOST'),
      port: env.int('MAIL_PORT'),
      username: env.get('MAIL_USERNAME'),
      password: env.get('MAIL_PASSWORD'),
    },
  },
});
