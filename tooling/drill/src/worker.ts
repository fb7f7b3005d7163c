import { runCommandLine } from '@tenonjs/foundation';
import { openApplication } from './application.js';

const argv = ['queue:work', '--sleep', '0.1', ...process.argv.slice(2)];
process.exitCode = await runCommandLine(() => openApplication(process.env), argv);
