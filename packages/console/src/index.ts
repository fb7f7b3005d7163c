export { defineCommand, type Command, type CommandContext, type CommandIO } from '@tenonjs/contracts';
export { createConsole, type CallResult, type ConsoleKernel, type ConsoleOptions } from './console.js';
