import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { SMTPTransportOptions } from 'nodemailer';
import { invalidMail, invalidOption } from '../errors.js';
import type { MailTransport } from './transport.js';

export interface SmtpOptions {
  /** `smtp://user:password@host:port`, or `smtps://`. Its parts win over the options below. */
  url?: string | undefined;
  host?: string | undefined;
  /** 587 by default, or 465 with `smtps`. */
  port?: number | undefined;
  /** `smtps` starts with TLS, and is the default on port 465. `smtp` turns to TLS if the server offers it. */
  scheme?: string | undefined;
  username?: string | undefined;
  password?: string | undefined;
  /** Refuses a server without TLS. By default true when there is a password and the server is not this machine. */
  requireTls?: boolean | undefined;
  /** Options for `tls.connect`, such as `{ ca }`. */
  tls?: SMTPTransportOptions['tls'];
  /** How long the server may be silent. 30 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
}

const OPTIONS = ['url', 'host', 'port', 'scheme', 'username', 'password', 'requireTls', 'tls', 'timeout'];
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

/** Sends through nodemailer, on a connection for each mail, so that nothing stays open between them. */
export function smtpTransport(options: SmtpOptions): MailTransport {
  refuseUnknownOptions('The SMTP transport', options, OPTIONS);
  const settings = settingsOf({ ...options, ...(options.url ? partsOf(options.url) : undefined) });
  const connect = async () => (await import('nodemailer')).createTransport(settings);

  function fail(cause: unknown): never {
    const {
      code,
      message,
      responseCode = 0,
    } = Object(cause) as { code?: string; message?: string; responseCode?: number };
    const server = `The mail server at ${settings.host}:${settings.port}`;
    if (responseCode >= 500 && (code === 'EENVELOPE' || code === 'EMESSAGE')) {
      throw new TenonError('E_MAIL_REJECTED', `${server} refused the mail: ${message}`, {
        hint: 'Check the addresses, and that the account may send from this one.',
        cause,
      });
    }
    throw new TenonError('E_MAIL_UNAVAILABLE', `${server} failed: ${message}`, {
      hint: 'Check its host, port, scheme, user name and password, or try again later.',
      cause,
    });
  }

  return {
    async send(mail) {
      if (!mail.from) throw invalidMail('The mail has no sender.', 'Set MAIL_FROM_ADDRESS, or give from.');
      const { rejected } = await (await connect()).sendMail({ ...mail }).catch(fail);
      return { rejected };
    },
    async verify() {
      await (await connect()).verify().catch(fail);
    },
  };
}

function settingsOf(options: SmtpOptions): SMTPTransportOptions {
  const { host, username, password, tls } = options;
  const scheme = options.scheme || (options.port === 465 ? 'smtps' : 'smtp');
  const { port = scheme === 'smtps' ? 465 : 587 } = options;
  const timeout = toMilliseconds(options.timeout ?? 30);
  if (!host || typeof host !== 'string')
    throw invalidOption('host (MAIL_HOST)', "the mail server's name or address");
  if (!Number.isInteger(port) || port < 1 || port > 65_535) throw invalidOption('port', 'a port number');
  if (scheme !== 'smtp' && scheme !== 'smtps') throw invalidOption('scheme', 'smtp or smtps');
  if (timeout === 0 || timeout > 3_600_000) throw invalidOption('timeout', 'above 0 and up to an hour');
  if (!username !== !password) throw invalidOption('username', 'given together with password');
  return {
    host,
    port,
    secure: scheme === 'smtps',
    // Otherwise whoever is on the way could hide the server's offer of TLS, and read the password.
    requireTLS: options.requireTls ?? (Boolean(password) && !LOOPBACK.test(host)),
    auth: username ? { user: username, pass: password } : undefined,
    tls,
    dnsTimeout: timeout,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
    disableFileAccess: true,
    disableUrlAccess: true,
  };
}

function partsOf(url: string): SmtpOptions {
  try {
    const parts = new URL(url);
    if (parts.pathname.length > 1 || parts.search || parts.hash)
      throw new TypeError('It has more than an address.');
    const given = {
      scheme: parts.protocol.slice(0, -1),
      host: parts.hostname.replaceAll(/[[\]]/g, ''),
      port: Number(parts.port),
      username: decodeURIComponent(parts.username),
      password: decodeURIComponent(parts.password),
    };
    return Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  } catch {
    // Without the cause, which would show the password.
    throw invalidOption('url', 'like smtp://user:password@host:port, with the password percent-encoded');
  }
}
