import type { StreamChannel } from '../output/channel.js';
import { cancelled, type InputStream, type Prompter, type Question } from './question.js';

export const nobody: Prompter = () => Promise.resolve(undefined);

/** Asks on standard error, so that questions stay out of piped output, and one question at a time. */
export function prompterFor(getInput: () => InputStream, err: StreamChannel, signal: AbortSignal): Prompter {
  const ask = async (question: Question): Promise<string | undefined> => {
    if (signal.aborted) throw cancelled();
    const input = getInput();
    if (input.isTTY && err.isStyled) {
      return (await import('./terminal-prompt.js')).terminalPrompt(question, input, err.stream, signal);
    }
    return (await import('./plain-prompt.js')).plainPrompt(question, input, err, signal);
  };
  let previous: Promise<unknown> = Promise.resolve();
  return (question) => {
    const answer = previous.then(() => ask(question));
    previous = answer.catch(() => {});
    return answer;
  };
}
