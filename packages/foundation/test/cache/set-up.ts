import { afterAll, afterEach, expect } from '@jest/globals';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { testDatabases } from '@tenonjs/tooling/servers';

export const coded = (code) => expect.objectContaining({ code });
export const folder = temporaryFolders(afterAll);
export const emptyDatabase = testDatabases(afterAll);

const cleanUps = [];
export const afterTest = (cleanUp) => cleanUps.push(cleanUp);
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
