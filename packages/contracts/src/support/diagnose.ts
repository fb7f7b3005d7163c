import type { Diagnosis } from '../provider.js';

/** Turns one attempt into a line of `tenon doctor`. `attempt` returns what to say when it works. */
export async function diagnose(subject: string, attempt: () => string | Promise<string>): Promise<Diagnosis> {
  try {
    return { level: 'ok', subject, message: await attempt() };
  } catch (error) {
    const { message = String(error), hint } = Object(error) as { message?: string; hint?: string };
    return { level: 'error', subject, message, hint };
  }
}
