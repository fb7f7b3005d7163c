import { once } from 'node:events';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { freePort, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { createNotifier } from '../src/index.js';
import { createMailer, logTransport, mailChannel, MailMessage, smtpTransport } from '../src/mail/index.js';

const coded = (code) => expect.objectContaining({ code });
const folder = temporaryFolders(afterAll);
const plain = { to: 'ada@example.com', subject: 'Hello', text: 'Hello.' };

let received = [];
let url;
const server = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  allowInsecureAuth: true,
  disableReverseLookup: true,
  onAuth: ({ password }, _session, done) =>
    password === 'p@ss' ? done(null, { user: 'app' }) : done(new Error('Wrong.')),
  onRcptTo: ({ address }, _session, done) =>
    done(address.startsWith('gone@') ? new Error('No such user.') : undefined),
  onData(stream, { envelope }, done) {
    simpleParser(stream).then((mail) => {
      received.push(Object.assign(mail, { recipients: envelope.rcptTo.map(({ address }) => address) }));
      done();
    }, done);
  },
});

beforeAll(async () => {
  const listening = server.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  url = `smtp://app:p%40ss@127.0.0.1:${listening.address().port}`;
});
afterAll(() => new Promise((resolve) => server.close(resolve)));
beforeEach(() => void (received = []));

const mailer = (options = {}, smtp = {}) =>
  createMailer({
    transport: smtpTransport({ url, ...smtp }),
    from: { address: 'shop@example.com', name: 'Shop' },
    ...options,
  });

test('a built message arrives as text and as HTML in which its text is escaped', async () => {
  const message = new MailMessage()
    .to({ address: 'ada@example.com', name: 'Ada, "Æ"' })
    .bcc('audit@example.com')
    .subject('Größe 😀')
    .greeting('Hello <b>Ada</b>')
    .line('<script>alert(1)</script>\r\n.\r\nQUIT')
    .lineIf(false, 'Hidden')
    .action('Open "it"', 'https://example.com/a?b=1&c="><x>');
  const { messageId } = await mailer().send(message);
  const [mail] = received;
  expect(mail).toMatchObject({
    messageId,
    subject: 'Größe 😀',
    recipients: ['ada@example.com', 'audit@example.com'],
  });
  expect(mail.to.value).toEqual([{ address: 'ada@example.com', name: 'Ada, "Æ"' }]);
  expect(mail.headers.has('bcc')).toBe(false);
  expect(mail.text).toBe(
    'Hello <b>Ada</b>\n\n<script>alert(1)</script>\n.\nQUIT\n\nOpen "it": https://example.com/a?b=1&c=%22%3E%3Cx%3E\n',
  );
  expect(mail.html).toContain('<p>&#60;script&#62;alert(1)&#60;/script&#62;<br>.<br>QUIT</p>');
  expect(mail.html).toContain('href="https://example.com/a?b=1&#38;c=%22%3E%3Cx%3E"');
  expect(mail.html).not.toContain('<b>');
});

test.each(['\r\n', '\n', '\r', '\u2028', '\u0085', '\0', '\r\n\r\n'])(
  "%j in a user's text adds no header",
  async (gap) => {
    const text = `x${gap}Bcc: eve@example.com`;
    await mailer().send({
      to: { address: 'ada@example.com', name: text },
      from: { address: 'shop@example.com', name: text },
      subject: text,
      text: 'Body.',
      headers: { 'X-Note': text },
      attachments: [{ filename: text, content: 'a' }],
    });
    const [mail] = received;
    expect(mail.recipients).toEqual(['ada@example.com']);
    expect(
      mail.headerLines
        .map(({ key }) => key)
        .sort()
        .join(),
    ).toBe('content-type,date,from,message-id,mime-version,subject,to,x-note');
    const texts = [
      mail.subject,
      mail.to.value[0].name,
      mail.headers.get('x-note'),
      mail.attachments[0].filename,
    ];
    expect(texts).toEqual(Array(4).fill('x Bcc: eve@example.com'));
  },
);

test.each([
  [{ to: 'ada@example.com\r\nBcc: eve@example.com' }, 'E_MAIL_ADDRESS_INVALID'],
  [{ to: 'ada@example.com, eve@example.com' }, 'E_MAIL_ADDRESS_INVALID'],
  [{ replyTo: 'ada@example.com <eve@example.com>' }, 'E_MAIL_ADDRESS_INVALID'],
  [{ cc: [null] }, 'E_MAIL_ADDRESS_INVALID'],
  [{ to: [] }, 'E_MAIL_INVALID'],
  [{ to: Array(101).fill('ada@example.com') }, 'E_MAIL_INVALID'],
  [{ headers: { 'X-A: b\r\nBcc': 'eve@example.com' } }, 'E_MAIL_INVALID'],
  [{ headers: { BCC: 'eve@example.com' } }, 'E_MAIL_INVALID'],
  [{ id: 'a>\r\nBcc: eve' }, 'E_MAIL_INVALID'],
  [{ subject: undefined }, 'E_MAIL_INVALID'],
  [{ text: { path: 'package.json' } }, 'E_MAIL_INVALID'],
  [{ attachments: [{ filename: 'a', content: { path: 'package.json' } }] }, 'E_MAIL_INVALID'],
  [{ attachments: [{ filename: 'a', content: 'a', contentType: 'text/plain\r\nX: y' }] }, 'E_MAIL_INVALID'],
  [{ attachments: [{ filename: 'a', content: 'a', cid: 'a\r\nX: y' }] }, 'E_MAIL_INVALID'],
  [{ attachments: [{ storagePath: 'a.csv' }] }, 'E_MAIL_INVALID'],
  [{ attachments: [{ path: join(folder(), 'absent') }] }, 'E_ATTACHMENT_UNREADABLE'],
  [{ attachments: [{ path: folder() }] }, 'E_ATTACHMENT_UNREADABLE'],
  [{ attachments: ['a', 'b'].map((filename) => ({ filename, content: '123456' })) }, 'E_MAIL_TOO_LARGE'],
  [{ view: 'emails.hello' }, 'E_VIEWS_MISSING'],
  [{ body: 'Hello.' }, 'E_OPTION_UNKNOWN'],
])('the bad mail %# is refused, and nothing is sent', async (fields, code) => {
  await expect(mailer({ maxAttachmentBytes: 10 }).send({ ...plain, ...fields })).rejects.toEqual(coded(code));
  expect(received).toEqual([]);
});

test.each(['javascript:alert(1)', '/orders/1', undefined])('a button cannot lead to %s', (target) => {
  expect(() => new MailMessage().action('Open', target)).toThrow(coded('E_MAIL_INVALID'));
});

test('bytes and files arrive as they are', async () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
  const file = join(folder({ 'Übersicht.csv': '\ufeffa;b\r\n1;2\n' }), 'Übersicht.csv');
  await mailer().send(
    new MailMessage()
      .to('ada@example.com')
      .subject('Files')
      .line('See.')
      .attachData(bytes, 'a.pdf')
      .attach(file),
  );
  expect(
    received[0].attachments.map(({ filename, contentType, content }) => [
      filename,
      contentType,
      content.toString('hex'),
    ]),
  ).toEqual([
    ['a.pdf', 'application/pdf', Buffer.from(bytes).toString('hex')],
    ['Übersicht.csv', 'text/csv', Buffer.from('\ufeffa;b\r\n1;2\n').toString('hex')],
  ]);
});

test('refused recipients are named, and a mail that nobody gets fails', async () => {
  const { rejected } = await mailer().send({ ...plain, cc: 'gone@example.com' });
  expect(rejected).toEqual(['gone@example.com']);
  await expect(mailer().send({ ...plain, to: 'gone@example.com' })).rejects.toEqual(coded('E_MAIL_REJECTED'));
});

test('a wrong password, missing TLS and a server that is down give a coded error without the password', async () => {
  const settings = [
    { url: url.replace('p%40ss', 'secret') },
    { requireTls: true },
    { url: `smtp://app:secret@127.0.0.1:${await freePort()}` },
  ];
  for (const smtp of settings) {
    const error = await mailer({}, smtp)
      .send(plain)
      .catch((thrown) => thrown);
    expect(error).toEqual(coded('E_MAIL_UNAVAILABLE'));
    expect(inspect(error, { depth: 9 })).not.toMatch(/secret|p@ss/);
  }
  expect(() => smtpTransport({})).toThrow(coded('E_OPTION_INVALID'));
  await expect(mailer({ from: undefined }).send(plain)).rejects.toEqual(coded('E_MAIL_INVALID'));
  expect(received).toEqual([]);
});

test('close waits for a mail that nobody awaited', async () => {
  const sender = mailer();
  void sender.send(plain);
  await sender.close();
  expect(received).toHaveLength(1);
});

test('the log gets the mail, and of attachments only the name and size', async () => {
  const lines = [];
  const transport = logTransport({ logger: { info: (_message, context) => lines.push(context) } });
  await createMailer({ transport }).send({ ...plain, attachments: [{ filename: 'a.txt', content: 'abc' }] });
  expect(lines).toEqual([
    {
      to: ['ada@example.com'],
      subject: 'Hello',
      body: 'Hello.',
      attachments: [{ filename: 'a.txt', bytes: 3 }],
    },
  ]);
});

test("a notification goes to the recipient's route or email, and passes over one who has none", async () => {
  class InvoicePaid {
    via() {
      return ['mail'];
    }
    toMail() {
      return new MailMessage().line('Thank you.');
    }
  }
  const notifier = createNotifier({ channels: { mail: mailChannel({ mailer: mailer() }) } });
  const routed = { email: 'old@example.com', routeNotificationForMail: async () => 'new@example.com' };
  await notifier.send([{ email: 'ada@example.com' }, { email: null }, routed], new InvoicePaid());
  await notifier.route('mail', 'guest@example.com').notify(new InvoicePaid());
  expect(received.map(({ recipients, subject }) => `${recipients} ${subject}`)).toEqual(
    ['ada', 'new', 'guest'].map((name) => `${name}@example.com Invoice Paid`),
  );
  await expect(notifier.send({ id: 1 }, new InvoicePaid())).rejects.toEqual(coded('E_RECIPIENT_UNREACHABLE'));
});
