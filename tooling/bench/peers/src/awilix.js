import { asClass, createContainer } from 'awilix';

class Settings {
  name = 'bench';
}

// Awilix injects by the names of parameters, or through a proxy. Both modes are measured.
const CLASSES = {
  CLASSIC: {
    NeedsSettings: class {
      constructor(settings) {
        this.settings = settings;
      }
    },
    Service: class {
      constructor(repository, settings) {
        this.repository = repository;
        this.settings = settings;
      }
    },
    Controller: class {
      constructor(service) {
        this.service = service;
      }
    },
  },
  PROXY: {
    NeedsSettings: class {
      constructor({ settings }) {
        this.settings = settings;
      }
    },
    Service: class {
      constructor({ repository, settings }) {
        this.repository = repository;
        this.settings = settings;
      }
    },
    Controller: class {
      constructor({ service }) {
        this.service = service;
      }
    },
  },
};

function build(injectionMode) {
  const { NeedsSettings, Service, Controller } = CLASSES[injectionMode];
  return createContainer({ injectionMode, strict: true }).register({
    settings: asClass(Settings).singleton(),
    repository: asClass(NeedsSettings),
    service: asClass(Service),
    controller: asClass(Controller),
    cart: asClass(NeedsSettings).scoped(),
  });
}

export function singleton({ mode }) {
  const container = build(mode);
  const operation = () => container.resolve('settings');
  return { operation, describe: (first) => ({ name: first.name, isShared: first === operation() }) };
}

export function graph({ mode }) {
  const container = build(mode);
  const operation = () => container.resolve('controller');
  return {
    operation,
    describe: ({ service: { repository } }) => ({
      name: repository.settings.name,
      isShared: repository === operation().service.repository,
    }),
  };
}

export function scope({ mode }) {
  const container = build(mode);
  async function operation() {
    const request = container.createScope();
    const carts = [request.resolve('cart'), request.resolve('cart')];
    await request.dispose();
    return carts;
  }
  return {
    operation,
    describe: async ([first, second]) => ({
      isSharedInside: first === second,
      isSharedBetween: first === (await operation())[0],
    }),
  };
}
