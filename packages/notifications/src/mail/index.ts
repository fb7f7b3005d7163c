export { Mailer, type Mail, type MailAttachment, type SentMail } from '@tenonjs/contracts';
export { mailChannel } from '../channels/mail.js';
export { logTransport } from './log-transport.js';
export { MailManager, type MailConfig } from './mail-manager.js';
export { MailMessage } from './mail-message.js';
export { createMailer, type MailerOptions, type StandaloneMailer } from './mailer.js';
export { smtpTransport, type SmtpOptions } from './smtp-transport.js';
export type { MailTransport, OutgoingMail } from './transport.js';
