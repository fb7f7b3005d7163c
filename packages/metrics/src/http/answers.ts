export type WebHandler = (request: Request) => Promise<Response>;

export const PRIVATE: Readonly<Record<string, string>> = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
};

export function json(status: number, body: object, headers: Record<string, string> = {}): Response {
  return Response.json(body, { status, headers: { ...PRIVATE, ...headers } });
}

export function refusal(
  status: number,
  code: string,
  message: string,
  headers?: Record<string, string>,
): Response {
  return json(status, { success: false, code, message }, headers);
}

/** Undefined when the request has the method. HEAD goes for GET. */
export function refuseOtherMethods(request: Request, method: 'GET' | 'POST'): Response | undefined {
  const allowed = method === 'GET' ? ['GET', 'HEAD'] : [method];
  if (allowed.includes(request.method)) return undefined;
  return refusal(405, 'E_METHOD_NOT_ALLOWED', `This path takes ${method}.`, { allow: allowed.join(', ') });
}
