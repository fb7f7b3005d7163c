import { UrlGenerator, type Application, type UrlParameters, type ViewRenderer } from '@tenonjs/contracts';
import { currentContext, withFreshContext } from '@tenonjs/contracts/context';
import type { HttpContext } from './http-context.js';

interface SharingRenderer extends ViewRenderer {
  share?(key: string, value: unknown): void;
}

/** Gives templates `route(name, parameters, absolute)`. A renderer that cannot share values is left as it is. */
export function withRouteHelper(views: SharingRenderer, app: Application): ViewRenderer {
  if (!views.share) return views;
  let loaded: UrlGenerator | undefined;
  let isWanted = false;
  const atHand = (): UrlGenerator | undefined =>
    (currentContext().request as Partial<HttpContext> | undefined)?.urls ?? loaded;

  function route(name: string, parameters?: UrlParameters, isAbsolute = false): string {
    const urls = atHand();
    if (urls === undefined) {
      isWanted = true;
      throw new Error('The routes are not loaded yet.');
    }
    const path = urls.route(name, parameters);
    return isAbsolute ? urls.absolute(path) : path;
  }
  // What is shared inside a request lasts only for that request.
  withFreshContext({}, () => views.share?.('route', route));

  // A template cannot wait for the route files, and most jobs never need them. So the first view that
  // asks for a URL outside a request is given up, and rendered again once they are loaded.
  const render = views.render.bind(views);
  views.render = (name, data) => {
    if (atHand()) return render(name, data);
    return render(name, data).catch(async (error: unknown) => {
      if (!isWanted) throw error;
      loaded ??= await app.makeAsync(UrlGenerator);
      return render(name, data);
    });
  };
  return views;
}
