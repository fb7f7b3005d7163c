export type { TenonApplication } from './application.js';
export { runCommandLine } from './command-line.js';
export type { AppConfig } from './config.js';
export type * from './config-shapes.js';
export {
  createApplication,
  defineApplication,
  type ApplicationFactory,
  type ApplicationOptions,
} from './create-application.js';
export { alias, autowire, factory } from './definitions.js';
export { createFacade, type Facade } from './facade.js';
