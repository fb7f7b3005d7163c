export declare function isInMaintenance(): boolean;
