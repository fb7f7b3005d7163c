import { field, modelType, t } from '@tenonjs/graphql';
import { OrderLine } from './common.js';

export interface Folder {
  name: string;
  parent?: Folder | null;
}

export const LineType = modelType(OrderLine);
export const query = { version: field(t.int, { resolve: () => 1 }) };
export declare function fetchRates(currencies: string[]): Promise<[string, number][]>;
