import type { Mailer } from '@tenonjs/contracts';
import { check, type Subject } from '../../checks/subject.js';
import { suiteOf, type Cases } from '../cases.js';
import type { SuiteCase } from '../suite-case.js';

interface DeliveredMail {
  /** Every address that it was delivered to, in any order. */
  readonly recipients: readonly string[];
  readonly subject: string | undefined;
  readonly text: string | undefined;
  readonly attachments: readonly { readonly filename: string | undefined; readonly bytes: number }[];
}

export interface MailUnderTest {
  /** Made on the transport, with a sender. The suite closes it. */
  readonly mailer: Mailer & AsyncDisposable;
  /** What the other side has taken from this mailer. */
  delivered(): readonly DeliveredMail[] | Promise<readonly DeliveredMail[]>;
}

const PLAIN = { to: 'to@example.com', subject: 'Hello', text: 'Hello.' };

async function onlyMail(bench: MailUnderTest): Promise<Subject<DeliveredMail>> {
  return check(await bench.delivered(), 'delivered')
    .hasLength(1)
    .has(0)
    .isNotNull();
}

const cases: Cases<MailUnderTest> = {
  async 'a mail has reached every recipient when send resolves'(bench) {
    const sent = await bench.mailer.send({ ...PLAIN, cc: 'cc@example.com', bcc: 'bcc@example.com' });
    check(sent.rejected, 'rejected').isEmpty();
    const recipients = (await onlyMail(bench)).has((mail) => mail.recipients.toSorted(), 'recipients');
    recipients.deepEquals(['bcc@example.com', 'cc@example.com', 'to@example.com']);
  },

  async 'text stays text'(bench) {
    const [subject, text] = ['Größe "😀" <b>', `.\nQUIT\nTo: other@example.com\n${'é'.repeat(2000)}`];
    await bench.mailer.send({ ...PLAIN, subject, text });
    const mail = await onlyMail(bench);
    mail.has('subject').equals(subject);
    mail.has((one) => one.text?.replaceAll('\r\n', '\n').trimEnd(), 'text').equals(text);
  },

  async 'an attachment keeps its name and size'(bench) {
    const content = Uint8Array.from({ length: 70_000 }, (_, index) => index);
    await bench.mailer.send({ ...PLAIN, attachments: [{ filename: 'März.bin', content }] });
    (await onlyMail(bench)).has('attachments').deepEquals([{ filename: 'März.bin', bytes: content.length }]);
  },

  async 'mails that are sent together each arrive once'(bench) {
    const subjects = Array.from('abcdefgh');
    await Promise.all(subjects.map((subject) => bench.mailer.send({ ...PLAIN, subject })));
    check((await bench.delivered()).map(({ subject }) => String(subject)).sort(), 'subjects').deepEquals(
      subjects,
    );
  },
};

/** `create` is called for each case. It sends to addresses at example.com, so point it at a test inbox. */
export function mailSuite(create: () => MailUnderTest | Promise<MailUnderTest>): SuiteCase[] {
  return suiteOf(cases, create, ({ mailer }) => mailer[Symbol.asyncDispose]());
}
