import { TenonError, type CommandIO } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Channel, Style } from './output/channel.js';
import { Progress } from './output/progress.js';
import type { Screen } from './output/screen.js';
import { renderTable } from './output/table.js';
import { visible } from './output/visible.js';
import type { Prompter, Question } from './prompts/question.js';

const channels = new WeakMap<CommandIO, Channel>();

/** The output behind an `io`, for help, whose own colours must not be spelled out. */
export function channelOf(io: CommandIO): Channel {
  return channels.get(io) as Channel;
}

/** Its functions need no `this`, so a command may take them apart. */
export function createIO(screen: Screen, prompter: Prompter): CommandIO {
  const { out, err } = screen;

  const printer =
    (channel: Channel, style?: Style) =>
    (text = ''): void =>
      screen.print(channel, `${channel.paint(style, visible(text))}\n`);

  const ask = async (question: Question, options: object = {}): Promise<string> => {
    refuseUnknownOptions(`The question "${question.text}"`, options, ['default']);
    refuseBadChoices(question);
    screen.endStatus();
    const answer = (await prompter(question)) ?? question.default;
    if (answer !== undefined) return answer;
    throw new TenonError(
      'E_PROMPT_UNANSWERED',
      `Nobody can answer "${question.text}", and it has no default.`,
      {
        hint: 'Run the command in a terminal without --no-interaction, or pipe one answer on each line.',
      },
    );
  };

  const io: CommandIO = {
    line: printer(out),
    info: printer(out, 'cyan'),
    success: printer(out, 'green'),
    warn: printer(err, 'yellow'),
    error: printer(err, 'red'),
    table: (headers, rows) => screen.print(out, renderTable(headers, rows, out)),
    progress: (total, label) => new Progress(screen, total, label),
    ask: (text, options) => ask({ kind: 'text', text, default: options?.default }, options),
    secret: (text) => ask({ kind: 'secret', text }),
    async confirm(text, options) {
      const fallback = options?.default === undefined ? undefined : options.default ? 'yes' : 'no';
      return (
        (await ask({ kind: 'confirm', text, choices: ['yes', 'no'], default: fallback }, options)) === 'yes'
      );
    },
    async choice(text, choices, options) {
      const answer = await ask({ kind: 'choice', text, choices, default: options?.default }, options);
      return answer as (typeof choices)[number];
    },
  };
  channels.set(io, out);
  return io;
}

function refuseBadChoices({ text, choices, default: fallback }: Question): void {
  if (choices === undefined || (fallback === undefined ? choices.length > 0 : choices.includes(fallback)))
    return;
  throw new TenonError('E_PROMPT_INVALID', `"${text}" has no choices, or a default that is not among them.`, {
    hint: 'Pass at least one choice, and take the default from the choices.',
  });
}
