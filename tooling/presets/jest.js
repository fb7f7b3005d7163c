import { availableParallelism } from 'node:os';

// Tests reach their own package through `src` and every other package through its built `exports`.
export default {
  testMatch: ['<rootDir>/{packages/*,apps/*,tooling}/{test,tests}/**/*.test.ts'],
  modulePathIgnorePatterns: ['/fixtures/.*/package\\.json$', '/\\.turbo/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }],
  },
  globalSetup: '<rootDir>/tooling/presets/jest-set-up.js',
  globalTeardown: '<rootDir>/tooling/presets/jest-tear-down.js',
  // Many suites mostly wait, for a lease to end or a server to start.
  maxWorkers: availableParallelism() + 1,
  workerIdleMemoryLimit: '1GB',
  testTimeout: 60_000,
};
