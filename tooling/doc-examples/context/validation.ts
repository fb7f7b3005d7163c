export { toJsonSchema } from '@valibot/to-json-schema';

export declare const input: unknown;
