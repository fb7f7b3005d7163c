import { TenonError, type Pipe, type Pipeline, type Resolve } from '@tenonjs/contracts';
import {
  compose,
  refuseAwait,
  refuseUnknownOptions,
  resolveWithoutContainer,
} from '@tenonjs/contracts/support';
import { layerFor, type PipeLayer } from './layer.js';

export interface PipelineOptions {
  /** Makes the pipes that are classes or tokens. Without it, only a class that needs nothing can be one. */
  resolve?: Resolve;
}

export function createPipeline<T = unknown, R = unknown>(options: PipelineOptions = {}): Pipeline<T, R> {
  refuseUnknownOptions('createPipeline', options, ['resolve']);
  return new Pipes(options.resolve ?? resolveWithoutContainer, [], undefined) as Pipeline<T, R>;
}

class Pipes {
  readonly #resolve: Resolve;
  readonly #layers: readonly PipeLayer[];
  readonly #sent: { readonly passable: unknown } | undefined;

  constructor(resolve: Resolve, layers: readonly PipeLayer[], sent: { passable: unknown } | undefined) {
    this.#resolve = resolve;
    this.#layers = layers;
    this.#sent = sent;
  }

  send(passable: unknown): Pipes {
    return new Pipes(this.#resolve, this.#layers, { passable });
  }

  through(pipes: readonly Pipe<never, never>[]): Pipes {
    if (!Array.isArray(pipes)) {
      throw new TenonError('E_PIPE_INVALID', 'The pipes are not an array.', {
        hint: 'Put a single pipe in [] too.',
      });
    }
    return new Pipes(this.#resolve, [], this.#sent).pipe(...pipes);
  }

  pipe(...pipes: Pipe<never, never>[]): Pipes {
    const layers = pipes.map((pipe) => layerFor(pipe, this.#resolve));
    return new Pipes(this.#resolve, [...this.#layers, ...layers], this.#sent);
  }

  // oxlint-disable-next-line unicorn/no-thenable -- Laravel's name; awaiting the builder is refused below.
  then(destination: (passable: unknown) => unknown, onRejected?: unknown): Promise<unknown> {
    refuseAwait(onRejected, 'pipeline', 'End it with then(destination) or thenReturn(), and await that.');
    if (!this.#sent) {
      throw new TenonError('E_PIPELINE_EMPTY', 'Nothing was sent through the pipeline.', {
        hint: 'Each method returns a new pipeline, so chain them: pipeline.send(value).then(destination).',
      });
    }
    return compose(this.#layers, async (passable) => destination(passable))(this.#sent.passable);
  }

  thenReturn(): Promise<unknown> {
    return this.then((passable) => passable);
  }
}
