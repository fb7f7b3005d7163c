import { styleText } from 'node:util';
import type { LogLevel } from '@tenonjs/contracts';
import { SEVERITY } from './levels.js';

/** A line once it is parsed: the context's keys stand beside the logger's own. */
export interface LogEntry {
  time: string;
  level: LogLevel;
  message: string;
  channel?: string;
  [key: string]: unknown;
}

/** What ends a line for some reader, drives a terminal, or reorders the text around it. */
// oxlint-disable-next-line no-control-regex -- they are what it is there to find
const UNSAFE = /[\u0000-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const COLOURS = ['red', 'red', 'red', 'red', 'yellow', 'cyan', 'green', 'gray'] as const;

function escape(character: string): string {
  return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function visible(text: string): string {
  return text.replace(UNSAFE, escape);
}

/** One line for the entry. An error's lines follow behind a bar, so none can pass for an entry. */
export function formatPretty(entry: LogEntry, colour: boolean): string {
  const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
    colour ? styleText(style, text, { validateStream: false }) : text;
  const { time, level, message, ...context } = entry;
  const head = [
    paint('gray', new Date(time).toTimeString().slice(0, 8)),
    paint(COLOURS[SEVERITY[level]], level.toUpperCase().padEnd(7)),
    visible(message),
  ];
  const details: string[] = [];
  for (const [key, value] of Object.entries(context)) {
    if (hasStack(value)) details.push(...errorLines(key, value));
    else head.push(`${paint('gray', `${visible(key)}=`)}${formatValue(value)}`);
  }
  return [head.join(' '), ...details.map((line) => `  ${paint('gray', '|')} ${visible(line)}`)].join('\n');
}

function formatValue(value: unknown): string {
  return typeof value === 'string' && /^[\w./:@-]+$/.test(value) ? value : visible(JSON.stringify(value));
}

type ErrorFields = Record<string, unknown> & { name: string; message: string; stack: string };

function hasStack(value: unknown): value is ErrorFields {
  const { name, message, stack } = Object(value) as Record<string, unknown>;
  return typeof name === 'string' && typeof message === 'string' && typeof stack === 'string';
}

function errorLines(label: string, error: ErrorFields): string[] {
  const { name, message, stack, ...fields } = error;
  const text = stack.includes(message) ? stack : `${name}: ${message}\n${stack}`;
  const lines = `${label}: ${text}`.split(/\r?\n/);
  for (const [key, value] of Object.entries(fields)) {
    if (hasStack(value)) lines.push(...errorLines(key, value));
    else lines.push(`${key}: ${typeof value === 'string' ? value : JSON.stringify(value)}`);
  }
  return lines;
}
