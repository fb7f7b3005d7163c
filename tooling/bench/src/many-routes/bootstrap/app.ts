import { defineApplication } from '@tenonjs/foundation';

export default defineApplication({ root: new URL('..', import.meta.url) });
