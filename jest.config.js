export { default } from './tooling/presets/jest.js';
