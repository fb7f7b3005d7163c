import { createContainer } from '@tenonjs/container';
import type { Workload } from '../workload.js';

class Settings {
  readonly name = 'bench';
}

class Repository {
  static inject = [Settings] as const;
  constructor(readonly settings: Settings) {}
}

class Service {
  static inject = [Repository, Settings] as const;
  constructor(
    readonly repository: Repository,
    readonly settings: Settings,
  ) {}
}

class Controller {
  static inject = [Service] as const;
  constructor(readonly service: Service) {}
}

class Cart {
  static inject = [Settings] as const;
  constructor(readonly settings: Settings) {}
}

const container = createContainer();
container.singleton(Settings);
container.scoped(Cart);

export const singleton = (): Workload => ({
  operation: () => container.make(Settings),
  describe: (first: Settings) => ({ name: first.name, isShared: first === container.make(Settings) }),
});

export const graph = (): Workload => ({
  operation: () => container.make(Controller),
  describe: ({ service: { repository } }: Controller) => ({
    name: repository.settings.name,
    isShared: repository === container.make(Controller).service.repository,
  }),
});

const twoCartsOfAScope = (): Cart[] | Promise<Cart[]> =>
  container.runInScope(() => [container.make(Cart), container.make(Cart)]);

export const scope = (): Workload => ({
  operation: twoCartsOfAScope,
  describe: async ([first, second]: Cart[]) => ({
    isSharedInside: first === second,
    isSharedBetween: first === (await twoCartsOfAScope())[0],
  }),
});
