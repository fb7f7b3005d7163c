import { TenonError } from '../error.js';

/** Refuses an option that `owner` would otherwise ignore. One that is set to `undefined` is not given. */
export function refuseUnknownOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TenonError('E_OPTION_INVALID', `${owner} takes its options as an object.`, listing(known));
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw new TenonError('E_OPTION_UNKNOWN', `${owner} has no option "${name}".`, listing(known));
  }
}

function listing(known: readonly string[]): { hint: string } {
  return { hint: known.length > 0 ? `Its options are: ${known.join(', ')}.` : 'It takes no options.' };
}
