export declare const order: { items: number[] };
export declare const user: { name: string; age: number };
export declare const report: {
  id: number;
  lines: { product: string; quantity: number }[];
  countries: Set<string>;
};
export declare function parse(text: string): object;
