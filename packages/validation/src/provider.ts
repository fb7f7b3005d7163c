import {
  DatabaseConnections,
  PresenceVerifier,
  type Application,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { ambient } from './ambient.js';
import { databasePresence } from './database-presence.js';
import { createRuleRegistry, RuleRegistry } from './rule-registry.js';

export class ValidationServiceProvider implements ServiceProvider {
  register(app: Application): void {
    app.singleton(RuleRegistry, createRuleRegistry);
    app.singleton(PresenceVerifier, () => databasePresence(() => app.make(DatabaseConnections)));
    // Validators are module constants that applications share, so each use finds the one that is running.
    ambient.presence = () => {
      const running = currentContext().app;
      return running?.has(PresenceVerifier) ? running.make(PresenceVerifier) : undefined;
    };
    ambient.rule = (name) => {
      const running = currentContext().app;
      return running?.has(RuleRegistry) ? running.make(RuleRegistry).get(name) : undefined;
    };
  }
}
