export declare const request: Request;
export declare function handle(request: Request): Promise<Response>;
