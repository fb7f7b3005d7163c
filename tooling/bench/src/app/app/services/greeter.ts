import { Visit } from './visit.js';

export class Greeter {
  static inject = [Visit] as const;

  constructor(private readonly visit: Visit) {}

  greet(): string {
    this.visit.steps++;
    return 'Hello';
  }
}
