import type { GraphQLSchema } from 'graphql';
import type { User } from './common.js';

export declare const schema: GraphQLSchema;
export declare const token: string;
export declare const users: { byToken(token: string | undefined): Promise<User | undefined> };
