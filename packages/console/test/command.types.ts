import { optional, token } from '@tenonjs/contracts';
import { createConsole, defineCommand } from '../src/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

const Greeting = token<string>('Greeting');
class Clock {
  now = 0;
}

const typed = defineCommand({
  name: 'typed',
  description: '',
  arguments: { file: {}, count: { type: 'integer', default: 1 }, note: { optional: true } },
  options: {
    force: { type: 'boolean' },
    tag: { type: 'list' },
    ratio: { type: 'number' },
    queue: { required: true },
    format: { type: ['csv', 'json'], default: 'csv' },
  },
  inject: [Greeting, Clock, optional(Greeting)],
  async handle({ args, options, io }, greeting, clock, maybe) {
    exactly<string>()(args.file);
    exactly<number>()(args.count);
    exactly<string | undefined>()(args.note);
    exactly<boolean>()(options.force);
    exactly<string[]>()(options.tag);
    exactly<number | undefined>()(options.ratio);
    exactly<string>()(options.queue);
    exactly<'csv' | 'json'>()(options.format);
    exactly<string>()(greeting);
    exactly<Clock>()(clock);
    exactly<string | undefined>()(maybe);
    exactly<'a' | 'b'>()(await io.choice('Which?', ['a', 'b']));
    // @ts-expect-error the option is not declared
    io.line(options.froce);
    // @ts-expect-error the default is not one of the choices
    await io.choice('Which?', ['a', 'b'], { default: 'c' });
  },
});

const bare = defineCommand({ name: 'bare', description: '', handle: ({ io }) => io.line() });
const fewer = defineCommand({
  name: 'fewer',
  description: '',
  inject: [Greeting, Clock],
  handle: (_, text) => text.length,
});

defineCommand({
  name: 'mismatch',
  description: '',
  inject: [Greeting],
  // @ts-expect-error the token holds text
  handle(_context, _greeting: number) {},
});

defineCommand({
  name: 'missing',
  description: '',
  // @ts-expect-error nothing is injected
  handle(_context, _clock: Clock) {},
});

// @ts-expect-error a result is an exit code or nothing
defineCommand({ name: 'result', description: '', handle: () => 'done' });

createConsole({ name: 'app', commands: [typed, bare, fewer], stdin: process.stdin, stdout: process.stdout });
