import { setImmediate as nextTurn } from 'node:timers/promises';
import type { WebSocketConnection } from '@tenonjs/contracts';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { CloseCode } from 'graphql-ws';
import type { Caller } from '../context.js';
import { overLimit } from '../errors.js';
import type { Credentials } from '../options.js';
import type { Engine } from '../server/engine.js';
import { statusOf } from '../server/error-presenter.js';
import { checkOperationRequest } from '../server/operation-request.js';
import { borrowsCookies, credentialsOf } from './handshake.js';
import { protocols, type Command, type Protocol } from './protocols.js';

const OPEN = 1;
const [NORMAL, GOING_AWAY, TOO_BIG, RESTART, TRY_AGAIN_LATER] = [1000, 1001, 1009, 1012, 1013];
const EVENTS_PER_TURN = 16;

/** One socket, from its handshake to its close. The limits and the clean-up are the same in both protocols. */
export class Connection {
  readonly #engine: Engine;
  readonly #socket: WebSocketConnection;
  readonly #request: Request;
  readonly #operations = new Map<string, AbortController>();
  readonly #subscriptions = new WeakSet<AbortController>();
  readonly #shutDown = (): void => this.#close(GOING_AWAY, 'The server is shutting down');
  #protocol!: Protocol;
  /** Counts stopped operations too while their resolvers run, so that stopping gets round no limit. */
  #running = 0;
  #admission: Promise<void> | undefined;
  #caller: Caller | undefined;
  #isExpired = false;
  #isEnded = false;
  /** The deadline for being admitted, and afterwards the next check of the credentials. */
  #authTimer: NodeJS.Timeout | undefined;
  #heartbeat: NodeJS.Timeout | undefined;
  #expiry: NodeJS.Timeout | undefined;

  constructor(engine: Engine, socket: WebSocketConnection, request: Request) {
    this.#engine = engine;
    this.#socket = socket;
    this.#request = request;
  }

  open(): void {
    const { closers, limits, options, isClosed } = this.#engine;
    // A socket of the ws package throws a malformed frame at the process unless someone listens. It then closes.
    (this.#socket as Partial<NodeJS.EventEmitter>).on?.('error', () => {});
    if (this.#socket.readyState !== OPEN) return;
    const protocol = protocols.get(this.#socket.protocol);
    if (!protocol) return this.#close(CloseCode.SubprotocolNotAcceptable, 'Subprotocol not acceptable');
    this.#protocol = protocol;
    if (isClosed) return this.#shutDown();
    if (borrowsCookies(this.#request, options.origins)) return this.#refuse('Origin not allowed');

    closers.add(this.#shutDown);
    this.#authTimer = setTimeout(
      () => this.#close(CloseCode.ConnectionInitialisationTimeout, 'Connection initialisation timeout'),
      limits.connectTimeout,
    ).unref();
    this.#socket.addEventListener('message', ({ data }): unknown =>
      this.#receive(data).catch((error: unknown) => this.#crash(error)),
    );
    this.#socket.addEventListener('close', () => this.#end());
  }

  /** The server keeps the socket's scope open, and shuts down, no sooner than what this gives has settled. */
  async #receive(data: unknown): Promise<void> {
    if (this.#isEnded) return;
    if (typeof data !== 'string') return this.#close(CloseCode.BadRequest, 'Messages must be text');
    if (Buffer.byteLength(data) > this.#engine.limits.bodyBytes)
      return this.#close(TOO_BIG, 'Message too big');
    let command: Command;
    try {
      command = this.#protocol.read(data);
    } catch {
      return this.#close(CloseCode.BadRequest, 'Invalid message received');
    }
    if (command.type === 'init') this.#initialise(command.params);
    else if (command.type === 'start') await this.#start(command.id, command.request);
    else if (command.type === 'stop') this.#stop(command.id);
    else if (command.type === 'ping') this.#send({ type: 'pong' });
    else if (command.type === 'terminate') this.#close(NORMAL, '');
    this.#closeIfExpired();
  }

  #initialise(params: Readonly<Record<string, unknown>>): void {
    if (this.#admission) {
      return this.#close(CloseCode.TooManyInitialisationRequests, 'Too many initialisation requests');
    }
    this.#admission = this.#admit(credentialsOf(this.#request, params));
  }

  /** It runs again from time to time, so that a socket does not outlive its token. */
  async #admit(credentials: Credentials): Promise<void> {
    const { limits } = this.#engine;
    const earlier = this.#caller;
    try {
      const user = await this.#engine.authenticate(credentials);
      if (earlier && earlier.user?.id !== user?.id) return this.#refuse('Forbidden');
      this.#caller = { user, request: this.#request };
    } catch (error) {
      if (statusOf(error) < 500) return this.#refuse('Forbidden');
      this.#engine.errors.report(error);
      // After 4500 a client would give up for good, over what may be a second's outage.
      return this.#close(TRY_AGAIN_LATER, 'The credentials cannot be checked now');
    }
    if (this.#isEnded) return;
    clearTimeout(this.#authTimer);
    if (this.#caller.user) {
      this.#authTimer = setTimeout(() => void this.#admit(credentials), limits.reauthenticate).unref();
    }
    if (earlier) return;
    // A session is read at the handshake, so only a new handshake shows that its user has logged out.
    if (this.#caller.user && this.#request.headers.has('cookie')) {
      this.#expiry = setTimeout(() => this.#expire(), limits.maxAge).unref();
    }
    this.#heartbeat = setInterval(() => this.#send(this.#protocol.heartbeat), limits.heartbeat).unref();
    this.#send({ type: 'connection_ack' });
  }

  /** A client sends every unanswered operation again on its next socket, so a mutation under way must finish. */
  #expire(): void {
    this.#isExpired = true;
    for (const [id, ending] of this.#operations) if (this.#subscriptions.has(ending)) this.#stop(id);
    this.#closeIfExpired();
  }

  #closeIfExpired(): void {
    if (this.#isExpired && this.#operations.size === 0) this.#close(RESTART, 'Connect again');
  }

  async #start(id: string, sent: unknown): Promise<void> {
    if (this.#isExpired) return;
    const { isLenient } = this.#protocol;
    if (!(isLenient ? this.#admission : this.#caller))
      return this.#close(CloseCode.Unauthorized, 'Unauthorized');
    if (this.#operations.has(id) && !isLenient) {
      return this.#close(CloseCode.SubscriberAlreadyExists, 'Subscriber already exists');
    }
    this.#stop(id);
    const most = this.#engine.limits.subscriptions;
    // Twice as many leaves room to replace every operation in one go.
    if (this.#operations.size >= most || this.#running >= 2 * most) {
      const message = `A connection can run ${most} operations at a time.`;
      return this.#fail(id, this.#engine.errors.thrown(overLimit(message, 'limits.subscriptions', 429)));
    }
    const ending = new AbortController();
    this.#operations.set(id, ending);
    this.#running++;
    // The id may belong to a newer operation by the time that this one has anything to say.
    const isWanted = (): boolean => this.#operations.get(id) === ending;
    const errors = await this.#run(
      sent,
      ending,
      (result) => isWanted() && this.#send(this.#protocol.next(id, result)),
    ).catch((error: unknown) => this.#engine.errors.thrown(error));
    this.#running--;
    if (!isWanted()) return;
    this.#stop(id);
    if (errors) this.#fail(id, errors);
    else this.#send({ id, type: 'complete' });
  }

  /** Gives the errors that ended the operation, if any did. */
  async #run(
    sent: unknown,
    ending: AbortController,
    deliver: (result: FormattedExecutionResult) => unknown,
  ): Promise<readonly GraphQLFormattedError[] | undefined> {
    if (!this.#caller) await this.#admission;
    const [engine, caller] = [this.#engine, this.#caller];
    if (!caller || ending.signal.aborted) return undefined;
    const { kind, args } = engine.prepare(checkOperationRequest(sent, engine.limits));
    if (kind === 'subscription') this.#subscriptions.add(ending);
    const outcome =
      kind === 'subscription'
        ? await engine.subscribe(args, caller, ending)
        : await engine.execute(args, caller, ending.signal);
    let count = 0;
    for await (const result of Symbol.asyncIterator in outcome ? outcome : [outcome]) {
      if (!('data' in result)) return result.errors;
      deliver(result);
      // A source that is always ready would keep the event loop from everything else.
      if (++count % EVENTS_PER_TURN === 0) await nextTurn();
    }
    return undefined;
  }

  #stop(id: string): void {
    const ending = this.#operations.get(id);
    this.#operations.delete(id);
    ending?.abort();
  }

  #fail(id: string, errors: readonly GraphQLFormattedError[]): void {
    for (const message of this.#protocol.error(id, errors)) this.#send(message);
  }

  #send(message: object): void {
    if (this.#isEnded) return;
    if (this.#socket.readyState !== OPEN) return this.#end();
    if (this.#socket.bufferedAmount > this.#engine.limits.bufferedBytes) {
      this.#close(TRY_AGAIN_LATER, 'The client does not read');
      // It would not read the closing frame either, and its backlog would stay until a timeout.
      return (this.#socket as { terminate?(): void }).terminate?.();
    }
    this.#socket.send(JSON.stringify(message));
  }

  #crash(error: unknown): void {
    this.#engine.errors.report(error);
    this.#close(CloseCode.InternalServerError, 'Internal server error');
  }

  #refuse(reason: string): void {
    const refusal = this.#protocol.refusal?.(reason);
    if (refusal) this.#send(refusal);
    this.#close(CloseCode.Forbidden, reason);
  }

  /** It lets go of everything at once, since a client may never answer the closing frame. */
  #close(code: number, reason: string): void {
    if (this.#isEnded) return;
    this.#end();
    this.#socket.close(code, reason);
  }

  #end(): void {
    this.#isEnded = true;
    clearTimeout(this.#authTimer);
    clearTimeout(this.#expiry);
    clearInterval(this.#heartbeat);
    this.#engine.closers.delete(this.#shutDown);
    for (const id of this.#operations.keys()) this.#stop(id);
  }
}
