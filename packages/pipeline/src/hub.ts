import { TenonError, type Pipe, type Pipeline, type PipelineHub } from '@tenonjs/contracts';
import { createPipeline, type PipelineOptions } from './pipeline.js';

export function createPipelineHub(options: PipelineOptions = {}): PipelineHub {
  const blank = createPipeline(options);
  const named = new Map<string, readonly Pipe<unknown>[]>();
  let base = blank;

  return {
    defaults(pipes) {
      base = blank.through(pipes);
    },
    define(name, pipes) {
      // Refuses a bad pipe here, where it was written, and not at first use.
      void blank.through(pipes as Pipe<unknown>[]);
      named.set(name, [...pipes] as Pipe<unknown>[]);
    },
    has: (name) => named.has(name),
    pipeline<T, R>(name?: string): Pipeline<T, R> {
      const pipes = name === undefined ? [] : named.get(name);
      if (pipes) return base.pipe(...pipes) as Pipeline<T, R>;
      const known = named.size > 0 ? `, or use one of: ${[...named.keys()].join(', ')}` : '';
      throw new TenonError('E_PIPELINE_UNKNOWN', `No pipeline is named "${name}".`, {
        hint: `Add it with hub.define(name, pipes)${known}.`,
      });
    },
  };
}
