export { describeWithChromium, launchChromium } from './chromium.js';
