import type { LogContext, Logger } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Mailbox, MailTransport } from './transport.js';

/** Writes each mail to the log, or with no logger to standard output, and sends nothing. */
export function logTransport(options: { logger?: Pick<Logger, 'info'> | undefined } = {}): MailTransport {
  refuseUnknownOptions('The log mail transport', options, ['logger']);
  const { logger = { info: print } } = options;
  return {
    async send({ from, to, cc, bcc, subject, text, html, attachments }) {
      logger.info('A mail was logged, and not sent.', {
        from: from?.address,
        to: addresses(to),
        cc: addresses(cc),
        bcc: addresses(bcc),
        subject,
        body: text ?? html,
        attachments: attachments.map(({ filename, content }) => ({ filename, bytes: content.length })),
      });
    },
  };
}

function addresses(mailboxes: readonly Mailbox[]): string[] | undefined {
  return mailboxes.length > 0 ? mailboxes.map(({ address }) => address) : undefined;
}

function print(message: string, context?: LogContext): void {
  process.stdout.write(`${message} ${JSON.stringify(context)}\n`);
}
