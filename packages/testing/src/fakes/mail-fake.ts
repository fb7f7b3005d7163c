import type { Mail, Mailer } from '@tenonjs/contracts';
import { show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';

export interface MailFake extends Mailer {
  /** The fields as they were given, oldest first. */
  sent(filter?: Filter<Mail>): Mail[];
  assertSent(filter?: Filter<Mail>): void;
  /** In `to`, `cc` or `bcc`. */
  assertSentTo(address: string, filter?: Filter<Mail>): void;
  assertSentTimes(times: number, filter?: Filter<Mail>): void;
  assertNotSent(filter?: Filter<Mail>): void;
  assertNothingSent(): void;
}

/** A mailer that records. It renders no view, reads no attachment and sends nothing. */
export function fakeMail(): MailFake {
  const journal = new Journal<Mail>(
    'sent',
    (mail) => `${show(mail.subject)} to ${addressesOf(mail).join(', ')}`,
  );
  const sent = (filter?: Filter<Mail>): Mail[] => journal.entries.filter((mail) => passes(filter, mail));
  const assertTimes = (times: number | undefined, filter?: Filter<Mail>): void =>
    journal.assert(describeFiltered('A mail', filter), sent(filter), times);
  return {
    async send(given) {
      const mail = 'build' in given ? given.build() : given;
      journal.entries.push(mail);
      return { messageId: `<${mail.id ?? crypto.randomUUID()}@localhost>`, rejected: [] };
    },
    sent,
    assertSent: (filter) => assertTimes(undefined, filter),
    assertSentTo(address, filter) {
      const found = sent(filter).filter((mail) => addressesOf(mail).includes(address));
      journal.assert(describeFiltered(`A mail to ${address}`, filter), found);
    },
    assertSentTimes: assertTimes,
    assertNotSent: (filter) => assertTimes(0, filter),
    assertNothingSent: () => journal.assertEmpty(),
  };
}

function addressesOf({ to = [], cc = [], bcc = [] }: Mail): string[] {
  return [to, cc, bcc].flat().map((entry) => (typeof entry === 'string' ? entry : entry.address));
}
