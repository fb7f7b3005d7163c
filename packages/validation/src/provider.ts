import {
  Authenticator,
  Clock,
  DatabaseConnections,
  PresenceVerifier,
  type Application,
  type Key,
  type ServiceProvider,
  type Token,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { ambient } from './ambient.js';
import { databasePresence } from './database-presence.js';
import { DnsResolver } from './dns-resolver.js';
import { createRuleRegistry, RuleRegistry } from './rule-registry.js';

export class ValidationServiceProvider implements ServiceProvider {
  register(app: Application): void {
    app.singleton(RuleRegistry, createRuleRegistry);
    app.singleton(PresenceVerifier, () => databasePresence(() => app.make(DatabaseConnections)));
    app.singleton(DnsResolver, systemResolver);
    ambient.presence = () => ofRunningApplication(PresenceVerifier);
    ambient.dns = () => ofRunningApplication(DnsResolver);
    ambient.auth = () => {
      const { request } = currentContext();
      return request && ofRunningApplication(Authenticator)?.forRequest(request);
    };
    ambient.now = () => ofRunningApplication(Clock)?.now();
    ambient.rule = (name) => ofRunningApplication(RuleRegistry)?.get(name);
  }
}

/** Validators are module constants that applications share, so each use finds the one that is running. */
function ofRunningApplication<T>(key: Token<T>): T | undefined {
  const running = currentContext().app;
  return running?.has(key) ? (running.make<Key>(key) as T) : undefined;
}

// The package compiles without Node's types, so that the engine cannot come to depend on them.
declare const process: {
  getBuiltinModule(name: 'node:dns/promises'): { Resolver: new (options: object) => DnsResolver };
};

function systemResolver(): DnsResolver {
  const { Resolver } = process.getBuiltinModule('node:dns/promises');
  return new Resolver({ timeout: 2000, tries: 2 });
}
