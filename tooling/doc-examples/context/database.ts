export declare const order: { customer_id: number; total: string };
export declare function reserveStock(id: number): Promise<void>;
export declare function notify(id: number): Promise<void>;
