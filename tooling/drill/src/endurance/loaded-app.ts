import { fileURLToPath } from 'node:url';

/** The command line of the application in `app`. */
export const LOADED_APP = fileURLToPath(new URL('app/main.js', import.meta.url));
