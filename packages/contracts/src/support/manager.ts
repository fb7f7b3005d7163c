import { TenonError } from '../error.js';
import { closeAll } from './close-all.js';

export interface DriverConfig {
  readonly driver: string;
  readonly [option: string]: unknown;
}

export interface ManagerOptions {
  /** What one entry is called in messages: `disk`, `queue connection`. */
  kind: string;
  /** Where the entries are in the config: `filesystems.disks`. */
  configPath: string;
  default: string;
  entries: Readonly<Record<string, DriverConfig>>;
}

/** Builds named services from config on first use, each on the driver that its entry names. */
export abstract class Manager<Service extends object, Driver> implements AsyncDisposable {
  readonly #options: ManagerOptions;
  readonly #drivers = new Map<string, (config: DriverConfig, name: string) => Driver>();
  readonly #services = new Map<string, Service>();

  constructor(options: ManagerOptions) {
    this.#options = options;
  }

  get defaultName(): string {
    return this.#options.default;
  }

  get names(): string[] {
    return Object.keys(this.#options.entries);
  }

  /** Adds a driver, or replaces one for the entries that are not built yet. */
  extend(driver: string, factory: (config: DriverConfig, name: string) => Driver): this {
    this.#drivers.set(driver, factory);
    return this;
  }

  /** Closes what was built, newest first. */
  async close(): Promise<void> {
    const services = [...this.#services.values()].reverse() as Partial<AsyncDisposable>[];
    this.#services.clear();
    await closeAll(services.map((service) => () => service[Symbol.asyncDispose]?.()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  protected abstract build(driver: Driver, config: DriverConfig, name: string): Service;

  protected service(name: string = this.defaultName): Service {
    let service = this.#services.get(name);
    if (service === undefined) {
      const config = this.#entry(name);
      service = this.build(this.#driver(config, name), config, name);
      this.#services.set(name, service);
    }
    return service;
  }

  #entry(name: string): DriverConfig {
    const { kind, configPath, entries } = this.#options;
    const entry = Object.hasOwn(entries, name) ? entries[name] : undefined;
    if (entry) return entry;
    throw new TenonError('E_NOT_CONFIGURED', `No ${kind} is named "${name}".`, {
      hint: `Add it under ${configPath} in the config, or use one of: ${this.names.join(', ')}.`,
    });
  }

  #driver(config: DriverConfig, name: string): Driver {
    const factory = this.#drivers.get(config.driver);
    if (factory) return factory(config, name);
    const message = `The ${this.#options.kind} "${name}" names the unknown driver "${config.driver}".`;
    throw new TenonError('E_DRIVER_UNKNOWN', message, {
      hint: `Add it with extend(name, factory), or use one of: ${[...this.#drivers.keys()].join(', ')}.`,
    });
  }
}
