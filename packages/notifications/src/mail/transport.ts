import type { SentMail } from '@tenonjs/contracts';

export interface Mailbox {
  readonly address: string;
  /** Empty if there is none. */
  readonly name: string;
}

export interface LoadedAttachment {
  readonly filename: string;
  readonly content: Buffer;
  readonly contentType: string | undefined;
  readonly cid: string | undefined;
}

/** A mail that is checked, rendered and loaded. Nothing that goes into a header holds a line break. */
export interface OutgoingMail {
  readonly messageId: string;
  readonly from: Mailbox | undefined;
  readonly to: Mailbox[];
  readonly cc: Mailbox[];
  readonly bcc: Mailbox[];
  readonly replyTo: Mailbox[];
  readonly subject: string;
  readonly text: string | undefined;
  readonly html: string | undefined;
  readonly headers: Record<string, string>;
  readonly attachments: LoadedAttachment[];
}

export interface MailTransport {
  /** Rejects if no recipient was taken. */
  send(mail: OutgoingMail): Promise<Pick<SentMail, 'rejected'> | void>;
  /** Tries the connection and sends nothing, for `tenon doctor`. */
  verify?(): Promise<void>;
  close?(): Promise<void> | void;
}
