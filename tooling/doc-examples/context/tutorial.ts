export { createApp as default } from './foundation.js';
