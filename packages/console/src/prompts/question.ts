import { TenonError } from '@tenonjs/contracts';

export interface Question {
  readonly kind: 'text' | 'secret' | 'confirm' | 'choice';
  readonly text: string;
  /** The answers that it admits. A confirmation's are `yes` and `no`. */
  readonly choices?: readonly string[];
  readonly default?: string | undefined;
}

/** Gives the answer, or nothing when nobody can answer. */
export type Prompter = (question: Question) => Promise<string | undefined>;

export type InputStream = NodeJS.ReadableStream & {
  readonly isTTY?: boolean;
  ref?(): unknown;
  unref?(): unknown;
};

export function cancelled(): TenonError {
  return new TenonError('E_PROMPT_CANCELLED', 'The question was cancelled.', {
    hint: 'Let this error through, and the command exits with code 130.',
  });
}
