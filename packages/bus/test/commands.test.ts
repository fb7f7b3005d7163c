import { describe, expect, test } from '@jest/globals';
import { token } from '@tenonjs/contracts';
import { createBus } from '../src/index.js';

const coded = (code) => expect.objectContaining({ code });

class Add {
  constructor(
    readonly left,
    readonly right,
  ) {}

  get handler() {
    return AddHandler;
  }
}

class AddHandler {
  handle({ left, right }) {
    if (left < 0) throw new RangeError('Too small.');
    return left + right;
  }
}

describe('a command', () => {
  test.each(['dispatch', 'dispatchNow', 'dispatchSync'])(
    "%s gives its handler's result or error",
    async (method) => {
      expect(await createBus()[method](new Add(1, 2))).toBe(3);
      await expect(createBus()[method](new Add(-1, 2))).rejects.toThrow('Too small.');
    },
  );

  test('gets a handler from resolve, anew each time', async () => {
    const Handler = token('Handler');
    const asked = [];
    const bus = createBus({ resolve: async (key) => ({ handle: () => asked.push(key) }) });
    expect([await bus.dispatch({ handler: Handler }), await bus.dispatch({ handler: Handler })]).toEqual([
      1, 2,
    ]);
    expect(asked).toEqual([Handler, Handler]);
  });

  test('whose handler needs a container says so', async () => {
    await expect(createBus().dispatch({ handler: token('Handler') })).rejects.toEqual(
      coded('E_RESOLVER_MISSING'),
    );
  });

  test.each([[undefined], ['AddHandler'], [Map]])('with the handler %p is refused', async (handler) => {
    await expect(createBus().dispatch({ handler })).rejects.toEqual(coded('E_HANDLER_INVALID'));
  });

  test.each([
    [undefined, 'A job has a handle method'],
    [{}, 'A job has a handle method'],
    [Add, 'new Add()'],
    [Promise.resolve(), 'not a promise'],
  ])('cannot be %p', async (value, hint) => {
    for (const method of ['dispatch', 'dispatchNow', 'dispatchToQueue']) {
      await expect(createBus()[method](value)).rejects.toMatchObject({
        code: 'E_DISPATCH_INVALID',
        hint: expect.stringContaining(hint),
      });
    }
  });
});

describe('pipes', () => {
  test('of every form run in order around the handler, and may replace the command and the result', async () => {
    class Double {
      async handle(command, next) {
        return 2 * (await next(command));
      }
    }
    const pipes = [
      async (command, next) => `=${await next(command)}`,
      Double,
      { handle: (command, next) => next(new Add(command.left, 10)) },
    ];
    expect(await createBus({ pipes }).dispatch(new Add(1, 2))).toBe('=22');
  });

  test('are replaced by pipeThrough, and one may answer by itself', async () => {
    const bus = createBus({ pipes: [() => 'old'] }).pipeThrough([() => 'new']);
    expect(await bus.dispatch(new Add(-1, 2))).toBe('new');
  });

  test('that are not pipes, or that drop the command, are refused', async () => {
    expect(() => createBus({ pipes: [5] })).toThrow(coded('E_PIPE_INVALID'));
    const bus = createBus({ pipes: [(_, next) => next()] });
    await expect(bus.dispatch(new Add(1, 2))).rejects.toEqual(coded('E_HANDLER_INVALID'));
  });
});

describe('createBus', () => {
  test.each([
    [{ driver: 1 }, 'E_OPTION_UNKNOWN'],
    [{ queue: {} }, 'E_OPTION_INVALID'],
    [{ store: 'database' }, 'E_OPTION_INVALID'],
    [{ poll: 0 }, 'E_OPTION_INVALID'],
    [{ poll: 'often' }, 'E_INVALID_DURATION'],
    [{ pipes: () => {} }, 'E_OPTION_INVALID'],
    [{ commands: [AddHandler] }, 'E_OPTION_INVALID'],
    [
      { commands: [Add, Object.assign(class extends Add {}, { commandName: 'Add' })] },
      'E_COMMAND_NAME_TAKEN',
    ],
  ])('refuses %p', (options, code) => {
    expect(() => createBus(options)).toThrow(coded(code));
  });

  test('without a queue refuses whatever needs one', async () => {
    await expect(createBus().dispatchToQueue(new Add(1, 2))).rejects.toEqual(coded('E_QUEUE_MISSING'));
    expect(() => createBus().batch([])).toThrow(coded('E_QUEUE_MISSING'));
  });
});
