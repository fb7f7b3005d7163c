import { describe, expect, test } from '@jest/globals';
import { token } from '@tenonjs/contracts';
import { createPipeline, createPipelineHub } from '../src/index.js';

const coded = (code) => expect.objectContaining({ code });
const mark = (name) => async (text, next) => `${await next(`${text} >${name}`)} <${name}`;

class Trim {
  handle(text, next) {
    return next(text.trim());
  }
}

describe('a pipeline', () => {
  test('runs function, object and class pipes in order, and back out in reverse', async () => {
    const result = createPipeline()
      .send('  in ')
      .through([Trim, mark('a'), { handle: mark('b') }])
      .then((text) => `${text} core`);
    await expect(result).resolves.toBe('in >a >b core <b <a');
  });

  test('a pipe that does not call next stops the rest', async () => {
    const reached = [];
    const result = createPipeline()
      .send(1)
      .through([() => 'refused', (value) => reached.push(value)])
      .then((value) => reached.push(value));
    expect([await result, reached]).toEqual(['refused', []]);
  });

  test('a throw further in is a rejection of next, so a pipe can retry', async () => {
    let attempts = 0;
    const result = createPipeline()
      .send(1)
      .through([(value, next) => next(value).catch(() => next(value + 1))])
      .then((value) => {
        if (++attempts === 1) throw new Error('first try');
        return value;
      });
    await expect(result).resolves.toBe(2);
  });

  test('can be prepared once and used by overlapping calls', async () => {
    const prepared = createPipeline().through([mark('a')]);
    const runs = [prepared.send('x'), prepared.send('y').pipe(mark('b')), prepared.send('z').through([])];
    expect(await Promise.all(runs.map((run) => run.thenReturn()))).toEqual(['x >a <a', 'y >a >b <b <a', 'z']);
  });

  test('resolves a class or token only when a value reaches it, and each time', async () => {
    const [Reached, Skipped] = [token('reached'), token('skipped')];
    const resolved = [];
    const resolve = async (key) => (resolved.push(key), { handle: () => 'stopped' });
    const pipeline = createPipeline({ resolve }).through([Reached, Skipped]);
    await pipeline.send(undefined).thenReturn();
    await pipeline.send(undefined).thenReturn();
    expect(resolved).toEqual([Reached, Reached]);
  });

  test('without a resolver, refuses a pipe that has dependencies', async () => {
    class Audit extends Trim {
      static inject = [token('log')];
    }
    const result = createPipeline().send('').through([Audit]).thenReturn();
    await expect(result).rejects.toEqual(coded('E_RESOLVER_MISSING'));
  });

  test('awaiting the builder is a clear error', async () => {
    await expect((async () => createPipeline().send(1).through([]))()).rejects.toEqual(
      coded('E_BUILDER_AWAITED'),
    );
  });

  test.each([undefined, 'trim', {}])('%p is refused as a pipe', (pipe) => {
    expect(() => createPipeline().through([pipe])).toThrow(coded('E_PIPE_INVALID'));
  });

  test('refuses to run with nothing sent, and with an unknown option', () => {
    expect(() => createPipeline().thenReturn()).toThrow(coded('E_PIPELINE_EMPTY'));
    expect(() => createPipeline({ container: {} })).toThrow(coded('E_OPTION_UNKNOWN'));
  });
});

describe('a hub', () => {
  test('puts its default pipes before the named ones, whichever was set first', async () => {
    const hub = createPipelineHub();
    hub.define('comments', [mark('named')]);
    hub.defaults([mark('default')]);
    expect(await hub.pipeline('comments').send('in').thenReturn()).toBe('in >default >named <named <default');
    expect(await hub.pipeline().send('in').thenReturn()).toBe('in >default <default');
  });

  test('refuses an unknown name and a bad pipe', () => {
    const hub = createPipelineHub();
    hub.define('comments', []);
    expect([hub.has('comments'), hub.has('toString')]).toEqual([true, false]);
    expect(() => hub.pipeline('coments')).toThrow(coded('E_PIPELINE_UNKNOWN'));
    expect(() => hub.define('bare', Trim)).toThrow(coded('E_PIPE_INVALID'));
    expect(() => hub.define('bad', [null])).toThrow(coded('E_PIPE_INVALID'));
  });
});
