let last: Promise<unknown> = Promise.resolve();

/** Jest fails when two imports that share a module are linked at the same time, so they take turns. */
export function importInTurn<Module>(load: () => Promise<Module>): Promise<Module> {
  const loading = last.then(load);
  last = loading.catch(() => {});
  return loading;
}
