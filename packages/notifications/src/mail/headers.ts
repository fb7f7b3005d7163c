import { TenonError, type MailAddresses } from '@tenonjs/contracts';
import { invalidMail } from '../errors.js';
import type { Mailbox } from './transport.js';

const MAX_ADDRESSES = 100;
const MAX_TEXT_LENGTH = 900;

// No sign that could start a second address, a group, a comment or a quoted part.
const ADDRESS = /^[^\s\p{C}@<>()[\]\\,;:"]+@[\p{L}\p{M}\p{N}_.-]+$/u;
const HEADER_NAME = /^[a-z][a-z\d-]{0,70}$/i;
const OWN_HEADERS =
  /^(to|cc|bcc|from|sender|reply-to|subject|message-id|mime-version|content-.*|resent-.*)$/i;

/** A line break would start another header, so each run of control characters becomes a space. */
export function headerText(field: string, text: unknown): string {
  if (typeof text !== 'string') throw invalidMail(`The mail's ${field} is not text.`, 'Give a string.');
  if (text.length > MAX_TEXT_LENGTH)
    throw invalidMail(`The mail's ${field} is over ${MAX_TEXT_LENGTH} characters long.`, 'Shorten it.');
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}

export function mailboxes(field: string, given: MailAddresses = []): Mailbox[] {
  const list: unknown[] = Array.isArray(given) ? given : [given];
  if (list.length > MAX_ADDRESSES)
    throw invalidMail(`The mail's ${field} has over ${MAX_ADDRESSES} addresses.`, 'Send several mails.');
  return list.map((entry) => {
    const { address, name } = (typeof entry === 'string' ? { address: entry } : Object(entry)) as Record<
      string,
      unknown
    >;
    const trimmed = typeof address === 'string' ? address.trim() : '';
    if (trimmed.length <= 254 && ADDRESS.test(trimmed))
      return { address: trimmed, name: headerText(`${field} name`, name ?? '') };
    const message = `${JSON.stringify(trimmed.slice(0, 80))} in the mail's ${field} is not one address.`;
    throw new TenonError('E_MAIL_ADDRESS_INVALID', message, {
      hint: "Give 'ada@example.com', { address, name }, or a list of those.",
    });
  });
}

export function extraHeaders(given: Readonly<Record<string, string>> = {}): Record<string, string> {
  const headers = Object.entries(given).map(([name, value]) => {
    if (HEADER_NAME.test(name) && !OWN_HEADERS.test(name))
      return [name, headerText(`header ${name}`, value)] as const;
    throw invalidMail(
      `A mail cannot be given the header ${JSON.stringify(name.slice(0, 80))}.`,
      'Use letters, digits and dashes. Addresses, the subject and the content have fields of their own.',
    );
  });
  return Object.fromEntries(headers);
}

/** For what is written into a header as it is. */
export function headerToken<Value extends string | undefined>(
  field: string,
  value: Value,
  form: RegExp,
): Value {
  if (value === undefined || (typeof value === 'string' && value.length <= 200 && form.test(value)))
    return value;
  throw invalidMail(`The mail's ${field} is malformed.`, `It must match ${form.source}.`);
}
