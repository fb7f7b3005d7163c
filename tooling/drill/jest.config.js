import preset from '../presets/jest.js';

export default { ...preset, rootDir: '../..', testMatch: ['<rootDir>/tooling/drill/test/**/*.test.ts'] };
