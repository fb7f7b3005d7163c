import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { pack } from './pack.js';

const { positionals } = parseArgs({ allowPositionals: true });
const destination = resolve(positionals[0] ?? 'packs');
const { size } = pack(process.cwd(), destination);

process.stdout.write(`Wrote ${size} tarballs to ${destination}.\n`);
