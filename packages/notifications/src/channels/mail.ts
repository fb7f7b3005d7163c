import { TenonError, type MailAddresses, type Mailer, type NotificationChannel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { contentOf } from '../content.js';
import { invalidOption } from '../errors.js';
import { fieldsOf } from '../mail/mail-message.js';

/** Sends what `toMail` gives, to the recipient's route or its `email`. */
export function mailChannel(options: { mailer: Mailer }): NotificationChannel {
  refuseUnknownOptions('The mail channel', options, ['mailer']);
  const { mailer } = options;
  if (typeof mailer?.send !== 'function') throw invalidOption('mailer', 'the result of createMailer()');
  return {
    async send(recipient, notification, { id, type, route }) {
      const mail = fieldsOf(await contentOf(notification, recipient, ['toMail']));
      const to = (mail.to ?? route ?? (recipient as { email?: unknown }).email) as
        | MailAddresses
        | null
        | undefined;
      if (to === null || to === '') return;
      if (to === undefined) {
        throw new TenonError('E_RECIPIENT_UNREACHABLE', `The recipient of ${type} has no mail address.`, {
          hint: 'Give it an email field, or a routeNotificationForMail method. Either may give null for none.',
        });
      }
      // A repeated job sends the same Message-ID, by which many mail services drop the second copy.
      await mailer.send({ ...mail, to, id: mail.id ?? id, subject: mail.subject ?? inWords(type) });
    },
  };
}

function inWords(className: string): string {
  return className.replace(/(?<=[a-z\d])(?=[A-Z])/g, ' ');
}
