import { describePlace, type Place } from './place.js';

/** Something that loaded, but perhaps not as its author meant. It never holds a value. */
export interface ConfigWarning extends Place {
  readonly message: string;
  readonly hint: string;
}

export type Warn = (warning: ConfigWarning) => void;

export function printWarning(warning: ConfigWarning): void {
  process.stderr.write(`Warning: ${describePlace(warning)}: ${warning.message} ${warning.hint}\n`);
}
