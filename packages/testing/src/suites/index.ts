export type { SuiteCase } from './suite-case.js';
