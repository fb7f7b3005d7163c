import type { Key } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { confirm, isCancel, password, select, text, type CommonOptions } from '@clack/prompts';
import type { OutputStream } from '../output/channel.js';
import { visible, visibleOnOneLine } from '../output/visible.js';
import { cancelled, type InputStream, type Question } from './question.js';

export async function terminalPrompt(
  question: Question,
  input: InputStream,
  output: OutputStream,
  signal: AbortSignal,
): Promise<string> {
  const stop = new AbortController();
  const cancel = (): void => stop.abort();
  // Ctrl-D on an empty line closes clack's reader, and its prompt would then never settle.
  const onKey = (_: string, key: Key): void => {
    if (key.ctrl && key.name === 'd') queueMicrotask(() => input.isPaused() && cancel());
  };
  if (signal.aborted) throw cancelled();
  signal.addEventListener('abort', cancel);
  input.on('keypress', onKey).on('end', cancel);
  try {
    const streams = { input: input as Readable, output: output as Writable };
    const answer = await show(question, { ...streams, signal: stop.signal });
    if (isCancel(answer)) throw cancelled();
    return answer as string;
  } finally {
    signal.removeEventListener('abort', cancel);
    input.off('keypress', onKey).off('end', cancel);
  }
}

async function show(question: Question, common: CommonOptions): Promise<unknown> {
  const { kind, choices = [], default: fallback } = question;
  const options = { ...common, message: visible(question.text) };
  if (kind === 'secret') return (await password(options)) ?? '';
  if (kind === 'confirm') {
    const answer = await confirm({ ...options, initialValue: fallback === 'yes' });
    return typeof answer === 'boolean' ? (answer ? 'yes' : 'no') : answer;
  }
  if (kind === 'choice') {
    const items = choices.map((value) => ({ value, label: visibleOnOneLine(value) }));
    return select({ ...options, options: items, initialValue: fallback });
  }
  const shown = visibleOnOneLine(fallback ?? '');
  const answer = await text({ ...options, placeholder: shown, defaultValue: shown });
  return answer === shown ? (fallback ?? '') : answer;
}
