import { Greeter } from '../services/greeter.js';
import { Visit } from '../services/visit.js';

export class VisitController {
  static inject = [Visit, Greeter] as const;

  constructor(
    private readonly visit: Visit,
    private readonly greeter: Greeter,
  ) {}

  show(): { greeting: string; steps: number } {
    this.visit.steps++;
    return { greeting: this.greeter.greet(), steps: this.visit.steps };
  }
}
