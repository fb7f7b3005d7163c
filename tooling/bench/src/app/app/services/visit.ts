export class Visit {
  steps = 0;
}
