export declare function countUnread(): Promise<number>;
