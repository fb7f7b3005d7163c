export declare const charge: { id: string; amount: string };
