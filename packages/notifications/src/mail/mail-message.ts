import type { Disk, Mail, MailAddress, MailAddresses, MailAttachment } from '@tenonjs/contracts';
import { invalidMail } from '../errors.js';
import { layOut, type Block } from './layout.js';

type Details = Pick<MailAttachment, 'filename' | 'contentType' | 'cid'>;

/** Builds a mail from a greeting, lines and a button, whose text is escaped, or from a view. */
export class MailMessage {
  readonly #blocks: Block[] = [];
  #mail: Mail = {};

  subject(subject: string): this {
    return this.#set({ subject });
  }

  from(from: MailAddress): this {
    return this.#set({ from });
  }

  to(addresses: MailAddresses): this {
    return this.#add('to', addresses);
  }

  cc(addresses: MailAddresses): this {
    return this.#add('cc', addresses);
  }

  bcc(addresses: MailAddresses): this {
    return this.#add('bcc', addresses);
  }

  replyTo(addresses: MailAddresses): this {
    return this.#add('replyTo', addresses);
  }

  header(name: string, value: string): this {
    return this.#set({ headers: { ...this.#mail.headers, [name]: value } });
  }

  greeting(text: string): this {
    return this.#block({ kind: 'greeting', text });
  }

  line(text: string): this {
    return this.#block({ kind: 'line', text });
  }

  lineIf(condition: boolean, text: string): this {
    return condition ? this.line(text) : this;
  }

  /** A button. */
  action(text: string, url: string | URL): this {
    const target = URL.canParse(String(url)) ? new URL(url) : undefined;
    if (target && /^(https?|mailto):$/.test(target.protocol))
      return this.#block({ kind: 'action', text, url: target.href });
    throw invalidMail(
      `The URL of the action ${JSON.stringify(text)} is not allowed.`,
      'Give a whole http:, https: or mailto: URL.',
    );
  }

  /** Gives the HTML. Lines, if there are any, are then only the plain-text version. */
  view(view: string, data?: Mail['data']): this {
    return this.#set({ view, data });
  }

  /** A file of this machine. */
  attach(path: string, details?: Details): this {
    return this.#attach({ ...details, path });
  }

  attachData(content: string | Uint8Array, filename: string, details?: Omit<Details, 'filename'>): this {
    return this.#attach({ ...details, content, filename });
  }

  /** A file of a disk, by default the default one. */
  attachFromStorage(storagePath: string, details?: Details & { disk?: Disk | undefined }): this {
    return this.#attach({ ...details, storagePath });
  }

  build(): Mail {
    if (this.#blocks.length === 0) return this.#mail;
    const { text, html } = layOut(this.#blocks);
    return this.#mail.view === undefined ? { ...this.#mail, text, html } : { ...this.#mail, text };
  }

  #set(fields: Mail): this {
    this.#mail = { ...this.#mail, ...fields };
    return this;
  }

  #add(field: 'to' | 'cc' | 'bcc' | 'replyTo', addresses: MailAddresses): this {
    return this.#set({ [field]: [this.#mail[field] ?? [], addresses].flat() });
  }

  #attach(attachment: MailAttachment): this {
    return this.#set({ attachments: [...(this.#mail.attachments ?? []), attachment] });
  }

  #block(block: Block): this {
    if (typeof block.text !== 'string')
      throw invalidMail(`The mail's ${block.kind} is not text.`, 'Give a string.');
    this.#blocks.push(block);
    return this;
  }
}

export function fieldsOf(mail: Mail | { build(): Mail }): Mail {
  return typeof (mail as Partial<MailMessage> | undefined)?.build === 'function'
    ? (mail as MailMessage).build()
    : (mail as Mail);
}
