import { token, type Application, type Command, type CommandIO } from '@tenonjs/contracts';
import { fail, listing, misuse, show } from '../failure.js';

/** By the text of the question. A confirmation takes a boolean. */
export type Answers = Readonly<Record<string, string | boolean>>;

type Outcome = Awaited<ReturnType<Application['command']>>;

/** The `commands` of the test's provider. */
export const TestCommands = token<Command[]>('TestCommands');

let runs = 0;

/**
 * Nobody answers the prompts of `app.command()`. So for one run each command has a twin under another
 * name, which hands it an `io` that does.
 */
export async function runAnswered(
  app: Application,
  name: string,
  input: Record<string, unknown> | undefined,
  answers: Answers,
): Promise<Outcome> {
  const lent = app.make(TestCommands);
  const commands = (await commandsOf(app)).filter((command) => !lent.includes(command));
  const suffix = `:answered-${++runs}`;
  const twinName = (wanted: string): string =>
    commands.some((command) => command.name === wanted) ? wanted + suffix : wanted;
  const asked: string[] = [];
  const twins = commands.map((command): Command => ({
    name: command.name + suffix,
    description: command.description,
    arguments: command.arguments ?? {},
    options: command.options ?? {},
    inject: command.inject ?? [],
    handle(context, ...injected) {
      const io = answering(context.io, answers, asked);
      const call: typeof context.call = (other, given) => context.call(twinName(other), given);
      return command.handle({ ...context, io, call }, ...injected);
    },
  }));
  lent.push(...twins);
  const outcome = await app
    .command(twinName(name), input)
    .finally(() => lent.splice(lent.indexOf(twins[0]!), twins.length));
  const unasked = Object.keys(answers).find((question) => !asked.includes(question));
  if (unasked === undefined) return outcome;
  return fail(
    `The command ${name} should ask ${show(unasked)}. ${listing('It asked:', asked, 'It asked nothing.')}`,
  );
}

async function commandsOf(app: Application): Promise<Command[]> {
  const exported = (await app.discover('app/commands')).flatMap((module) => Object.values(module.exports));
  const own = exported.filter((value): value is Command => {
    const { name, handle } = Object(value) as Partial<Command>;
    return typeof value === 'object' && typeof name === 'string' && typeof handle === 'function';
  });
  return [...app.providers.flatMap((provider) => provider.commands ?? []), ...own];
}

function answering(io: CommandIO, answers: Answers, asked: string[]): CommandIO {
  async function answer<T>(
    question: string,
    unanswered: () => Promise<T>,
    choices?: readonly T[],
  ): Promise<T> {
    asked.push(question);
    if (!Object.hasOwn(answers, question)) return unanswered();
    const given = answers[question] as T;
    if (choices ? choices.includes(given) : typeof given === 'string') return given;
    const hint = choices ? `Give one of ${show(choices)}.` : 'Give text.';
    throw misuse('E_OPTION_INVALID', `${show(given)} is no answer to ${show(question)}.`, hint);
  }
  return {
    ...io,
    ask: (question, options) => answer(question, () => io.ask(question, options)),
    secret: (question) => answer(question, () => io.secret(question)),
    confirm: (question, options) => answer(question, () => io.confirm(question, options), [true, false]),
    choice: (question, choices, options) =>
      answer(question, () => io.choice(question, choices, options), choices),
  };
}
