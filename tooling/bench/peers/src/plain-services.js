// The services of the bare servers, which have no container.
export const createUser = (fields) => ({ id: 1, ...fields });

function greet(visit) {
  visit.steps++;
  return 'Hello';
}

export function showVisit(visit) {
  visit.steps++;
  return { greeting: greet(visit), steps: visit.steps };
}
