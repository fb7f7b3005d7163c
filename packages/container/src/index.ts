export { createContainer } from './container.js';
export { Container, inject, optional, tagged, token } from '@tenonjs/contracts';
export type { Key, Resolver, Scope, Token } from '@tenonjs/contracts';
