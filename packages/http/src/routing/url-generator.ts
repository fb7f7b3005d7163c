import { TenonError, type Routable, type UrlGenerator, type UrlParameters } from '@tenonjs/contracts';
import type { UrlSigner } from '../policies/url-signer.js';
import { segmentsOf, type Parameter } from './route-path.js';
import type { RouteTable } from './route-table.js';

export function createUrlGenerator(
  table: RouteTable,
  signer: UrlSigner,
  baseUrl: string | undefined,
): UrlGenerator {
  function route(name: string, parameters: UrlParameters = {}): string {
    const definition = table.named(name);
    if (!definition) {
      throw new TenonError('E_ROUTE_UNKNOWN', `No route is named "${name}".`, {
        hint: "Name one with .name('...'). tenon route:list shows the names.",
      });
    }
    // A model in place of the object would have its attributes written into the query.
    if (
      typeof parameters !== 'object' ||
      !parameters ||
      Array.isArray(parameters) ||
      'routeKey' in parameters
    ) {
      throw new TenonError('E_ROUTE_PARAMETER_INVALID', `The route "${name}" takes its parameters by name.`, {
        hint: `For example: route('${name}', { id: order }).`,
      });
    }
    const left = new Map(Object.entries(parameters));
    const bindings = table.bindingsOf(definition);
    const segments = segmentsOf(definition.path).flatMap((segment) => {
      if (typeof segment === 'string') return encodeURI(segment);
      const value = left.get(segment.name) ?? undefined;
      left.delete(segment.name);
      if (value === undefined && segment.isOptional) return [];
      const [, field] = [bindings.get(segment.name)].flat() as [unknown, string?];
      return fill(segment, textOf(value, field), name);
    });
    const query = new URLSearchParams();
    for (const [key, value] of left) {
      if (value === undefined || value === null) continue;
      for (const item of [value].flat()) {
        query.append(
          Array.isArray(value) ? `${key}[]` : key,
          textOf(item) ?? refuse(name, key, 'is not text'),
        );
      }
    }
    return `/${segments.join('/')}${query.size > 0 ? `?${query.toString()}` : ''}`;
  }

  return {
    route,
    has: (name) => table.named(name) !== undefined,
    signedRoute: (name, parameters, expires) => signer.sign(route(name, parameters), expires),
    absolute(path) {
      // Never the request's Host: whoever asks for a password reset would choose where its link leads.
      if (baseUrl) return `${baseUrl.replace(/\/+$/, '')}/${path.replace(/^\//, '')}`;
      throw new TenonError('E_URL_MISSING', 'An absolute URL needs the address of the application.', {
        hint: "Set APP_URL, or the kernel's option url.",
      });
    },
  };
}

function textOf(value: unknown, field?: string): string | undefined {
  const key = (value as Partial<Routable> | undefined)?.routeKey?.(field) ?? value;
  const isScalar = ['string', 'boolean', 'bigint'].includes(typeof key) || Number.isFinite(key);
  // The round trip mends a lone surrogate, which cannot be encoded.
  return isScalar ? Buffer.from(String(key)).toString() : undefined;
}

function fill({ name, pattern }: Parameter, text: string | undefined, route: string): string {
  if (text === undefined || text === '') return refuse(route, name, 'is missing');
  if (pattern && !new RegExp(`^(?:${pattern})$`).test(text)) refuse(route, name, `does not fit ${pattern}`);
  const parts = pattern ? text.split('/') : [text];
  // A browser would resolve the dots, and read two leading slashes as the start of a host.
  if (parts.some((part) => /^\.{0,2}$/.test(part))) refuse(route, name, 'would change the path');
  return parts.map(encodeURIComponent).join('/');
}

function refuse(route: string, parameter: string, fault: string): never {
  throw new TenonError(
    'E_ROUTE_PARAMETER_INVALID',
    `For the route "${route}", the parameter ${parameter} ${fault}.`,
    {
      hint: 'Give text, a number or a model for each parameter of its path.',
    },
  );
}
