import {
  TenonError,
  type Disk,
  type Mail,
  type MailAddress,
  type Mailer,
  type ViewRenderer,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidMail, invalidOption } from '../errors.js';
import { loadAttachments } from './attachments.js';
import { extraHeaders, headerText, headerToken, mailboxes } from './headers.js';
import { logTransport } from './log-transport.js';
import { fieldsOf } from './mail-message.js';
import type { MailTransport, OutgoingMail } from './transport.js';

export interface MailerOptions {
  /** It is closed with the mailer. By default mail is written to standard output, and not sent. */
  transport?: MailTransport | undefined;
  from?: MailAddress | undefined;
  views?: Pick<ViewRenderer, 'render'> | undefined;
  /** For attachments by `storagePath`. */
  disk?: Disk | (() => Disk | undefined) | undefined;
  /** For all the attachments of one mail. 25 MiB by default. */
  maxAttachmentBytes?: number | undefined;
}

export interface StandaloneMailer extends Mailer, AsyncDisposable {
  /** Waits for the mail that is being sent, and closes the transport. */
  close(): Promise<void>;
}

const FIELDS = [
  'to',
  'cc',
  'bcc',
  'replyTo',
  'from',
  'subject',
  'text',
  'html',
  'view',
  'data',
  'attachments',
  'headers',
  'id',
];

export function createMailer(options: MailerOptions = {}): StandaloneMailer {
  refuseUnknownOptions('createMailer', options, ['transport', 'from', 'views', 'disk', 'maxAttachmentBytes']);
  const { transport = logTransport(), views, disk, maxAttachmentBytes = 25 * 1024 * 1024 } = options;
  if (typeof transport?.send !== 'function')
    throw invalidOption('transport', 'a transport, such as smtpTransport()');
  if (!Number.isSafeInteger(maxAttachmentBytes) || maxAttachmentBytes < 0)
    throw invalidOption('maxAttachmentBytes', 'a whole number');
  const [defaultFrom] = mailboxes('from', options.from);
  const underWay = new Set<Promise<unknown>>();

  async function prepare(mail: Mail): Promise<OutgoingMail> {
    refuseUnknownOptions('A mail', mail, FIELDS);
    const from = mail.from === undefined ? defaultFrom : mailboxes('from', [mail.from])[0];
    const [to, cc, bcc] = [mailboxes('to', mail.to), mailboxes('cc', mail.cc), mailboxes('bcc', mail.bcc)];
    if (to.length + cc.length + bcc.length === 0)
      throw invalidMail('The mail has no recipient.', 'Give to, cc or bcc.');
    const domain = /@([\w.-]+)$/.exec(from?.address ?? '')?.[1] ?? 'localhost';
    return {
      messageId: `<${headerToken('id', mail.id, /^[\w.-]+$/) ?? crypto.randomUUID()}@${domain}>`,
      from,
      to,
      cc,
      bcc,
      replyTo: mailboxes('replyTo', mail.replyTo),
      subject: headerText('subject', mail.subject),
      headers: extraHeaders(mail.headers),
      text: mail.text,
      html: await htmlOf(mail, views),
      attachments: await loadAttachments(mail.attachments ?? [], maxAttachmentBytes, () =>
        typeof disk === 'function' ? disk() : disk,
      ),
    };
  }

  const send: Mailer['send'] = async (given) => {
    const mail = await prepare(fieldsOf(given));
    const outcome = await transport.send(mail);
    return { messageId: mail.messageId, rejected: outcome?.rejected ?? [] };
  };

  async function close(): Promise<void> {
    await Promise.allSettled(underWay);
    await transport.close?.();
  }

  return {
    async send(mail) {
      const sending = send(mail);
      underWay.add(sending);
      return sending.finally(() => underWay.delete(sending));
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}

async function htmlOf(
  { text, html, view, data }: Mail,
  views: MailerOptions['views'],
): Promise<string | undefined> {
  const bodies = [text, html, view].filter((body) => body !== undefined);
  // Nodemailer would take an object such as { path } for a file to read.
  if (bodies.length === 0 || bodies.some((body) => typeof body !== 'string'))
    throw invalidMail(
      'The mail has no body, or one that is not text.',
      'Give text, html or view as a string.',
    );
  if (view === undefined) {
    if (data !== undefined)
      throw invalidMail('The mail has data, and no view.', 'Name the view that takes it.');
    return html;
  }
  if (html !== undefined) throw invalidMail('The mail has both html and a view.', 'Give one of them.');
  if (views) return views.render(view, data);
  throw new TenonError('E_VIEWS_MISSING', `The mail names the view ${view}, and nothing can render it.`, {
    hint: 'Pass the views option to createMailer().',
  });
}
