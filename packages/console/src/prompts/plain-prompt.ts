import { createInterface } from 'node:readline';
import { TenonError } from '@tenonjs/contracts';
import type { Channel } from '../output/channel.js';
import { visible } from '../output/visible.js';
import { cancelled, type InputStream, type Question } from './question.js';
import { readLine } from './read-line.js';

const CONFIRMATIONS = new Map([
  ...['y', 'true', '1'].map((word) => [word, 'yes'] as const),
  ...['n', 'false', '0'].map((word) => [word, 'no'] as const),
]);

/** Asks without escape codes. A person is asked again after a wrong answer; a pipe's answers would slip by one. */
export async function plainPrompt(
  question: Question,
  input: InputStream,
  channel: Channel,
  signal: AbortSignal,
): Promise<string | undefined> {
  const isHidden = question.kind === 'secret' && input.isTTY === true;
  for (;;) {
    let line: string | undefined;
    try {
      // Echo goes off before the question shows, so that not even a fast typist's secret is seen.
      const reading = isHidden ? readHidden(input, signal) : readLine(input, signal);
      channel.write(promptFor(question));
      line = await reading;
    } finally {
      if (isHidden || !input.isTTY || line === undefined) channel.write('\n');
    }
    if (line === undefined && input.isTTY) throw cancelled();
    if (line === undefined) return undefined;
    const answer = interpret(question, line);
    if (answer !== undefined) return answer;
    const hint = `Answer with one of: ${question.choices?.join(', ')}.`;
    if (!input.isTTY) {
      throw new TenonError('E_PROMPT_ANSWER_INVALID', `The answer to "${question.text}" is not a choice.`, {
        hint,
      });
    }
    channel.write(`${visible(hint)}\n`);
  }
}

function promptFor({ text, choices, default: fallback }: Question): string {
  return visible(`${text}${choices ? ` (${choices.join('/')})` : ''}${fallback ? ` [${fallback}]` : ''} `);
}

function interpret({ kind, choices, default: fallback }: Question, line: string): string | undefined {
  if (choices === undefined) return line === '' ? (fallback ?? '') : line;
  if (choices.includes(line)) return line;
  const word = line.trim().toLowerCase();
  if (word === '') return fallback;
  if (kind === 'confirm' && CONFIRMATIONS.has(word)) return CONFIRMATIONS.get(word);
  const matches = choices.filter((choice) => choice.toLowerCase() === word);
  return matches.length === 1 ? matches[0] : undefined;
}

/** With no output, readline edits the line in raw mode and echoes nothing. */
function readHidden(input: InputStream, signal: AbortSignal): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = createInterface({ input, terminal: true, historySize: 0, signal });
    reader.once('close', () => resolve(undefined));
    reader.once('line', (line) => {
      resolve(line);
      reader.close();
    });
  });
}
