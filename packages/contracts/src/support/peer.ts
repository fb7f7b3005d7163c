import { TenonError } from '../error.js';

/** Imports an optional peer dependency, and gives the install command when it is missing. */
export async function importPeer<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    const { code, message } = cause as { code?: unknown; message?: unknown };
    // A broken import inside an installed peer is a different fault, and keeps its own error.
    const isNamed = [`'${name}'`, `'${name}/`].some((quoted) => String(message).includes(quoted));
    if (!String(code).endsWith('MODULE_NOT_FOUND') || !isNamed) throw cause;
    throw new TenonError('E_PEER_MISSING', `The package ${name} is needed here but is not installed.`, {
      hint: `Run: npm install ${name}`,
      cause,
    });
  }
}
