import type { IncomingMessage } from 'node:http';
import { TenonError, type BodySource } from '@tenonjs/contracts';
import { notBase64 } from './upload-errors.js';

export type UploadSource = BodySource | Request | IncomingMessage;

/** Whatever the source, stopping early leaves its connection open for the refusal. */
export function toBodySource(source: UploadSource): BodySource {
  // By shape, since frameworks bring their own classes. Express's request has a header() too.
  const shape = Object(source) as Partial<
    BodySource & Pick<Request, 'clone'> & Pick<IncomingMessage, 'pipe'>
  >;
  if (typeof shape.stream === 'function') return source as BodySource;
  if (typeof shape.clone === 'function') return fromRequest(source as Request);
  if (typeof shape.pipe === 'function') return fromMessage(source as IncomingMessage);
  throw new TenonError('E_UPLOAD_SOURCE_INVALID', 'An upload can only be received from a request.', {
    hint: "Pass Tenon's ctx, a web Request or a Node IncomingMessage.",
  });
}

/** A Node request is a stream too, but one that must not be destroyed. */
export function isRequest(source: unknown): source is UploadSource {
  const shape = Object(source) as Partial<
    BodySource & Pick<Request, 'clone'> & Pick<IncomingMessage, 'pipe' | 'headers'>
  >;
  return typeof (shape.stream ?? shape.clone ?? (shape.headers && shape.pipe)) === 'function';
}

/** A body that breaks off is the client's fault. */
export async function* base64BodyOf(body: BodySource): AsyncGenerator<Uint8Array> {
  try {
    yield* body.stream();
  } catch (error) {
    throw error instanceof TenonError ? error : notBase64();
  }
}

function fromRequest(request: Request): BodySource {
  return {
    header: (name) => request.headers.get(name) ?? undefined,
    async *stream() {
      if (request.bodyUsed) throw alreadyRead();
      if (request.body) yield* request.body.values({ preventCancel: true });
    },
  };
}

function fromMessage(message: IncomingMessage): BodySource {
  return {
    header: (name) => message.headers[name.toLowerCase()]?.toString(),
    async *stream() {
      if (message.readableDidRead) throw alreadyRead();
      try {
        yield* message.iterator({ destroyOnReturn: false });
      } finally {
        // Node discards only a body that nobody has begun to read. A client may not listen until it has sent all.
        message.resume();
      }
    },
  };
}

function alreadyRead(): TenonError {
  return new TenonError('E_BODY_CONSUMED', "The request's body has already been read.", {
    hint: 'Call receive() once for a request, and keep body parsers away from its route.',
  });
}
