import { frameworkToken, type Key, type Token } from './token.js';

export type PipeFunction<T, R = unknown> = (passable: T, next: (passable: T) => Promise<R>) => R | Promise<R>;

export interface PipeObject<T, R = unknown> {
  handle(passable: T, next: (passable: T) => Promise<R>): R | Promise<R>;
}

/** A class or token is resolved each time a value reaches it. */
export type Pipe<T, R = unknown> = PipeFunction<T, R> | PipeObject<T, R> | Key<PipeObject<T, R>>;

/** Each method returns a new pipeline, so one can be prepared once and used by overlapping calls. */
export interface Pipeline<T, R = unknown> {
  send<Sent extends T>(passable: Sent): Pipeline<unknown extends T ? Sent : T, R>;
  /** Replaces the pipes. */
  through(pipes: readonly Pipe<T, R>[]): Pipeline<T, R>;
  /** Adds pipes at the end. */
  pipe(...pipes: Pipe<T, R>[]): Pipeline<T, R>;
  /** Runs the pipes around `destination`. */
  then<Result extends R>(destination: (passable: T) => Result | Promise<Result>): Promise<Result>;
  /** Runs the pipes, and gives the value that came out of the last one. */
  thenReturn(): Promise<T>;
}

export interface PipelineHub {
  /** Sets the pipes that run first in every pipeline of the hub. */
  defaults(pipes: readonly Pipe<unknown>[]): void;
  define<T, R = unknown>(name: string, pipes: readonly Pipe<T, R>[]): void;
  has(name: string): boolean;
  /** The default pipes, then the named ones. With no name, the default pipes alone. */
  pipeline<T = unknown, R = unknown>(name?: string): Pipeline<T, R>;
}

export const PipelineHub: Token<PipelineHub> = frameworkToken('PipelineHub');
