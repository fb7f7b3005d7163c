import assert from 'node:assert/strict';
import type { Disk } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { SuiteCase } from '../suite-case.js';
import { fixedVisibility, temporaryUrls, visibility } from './access.js';
import { contents } from './contents.js';
import { otherOperations, readings, type DiskCases, type DiskSuiteOptions } from './disk-case.js';
import { paths } from './paths.js';

const outage: DiskCases = {
  async 'a failing store makes every operation throw, and is never taken for an absent file'(disk) {
    const attempts = [...readings(disk, 'a'), ...otherOperations(disk, 'a')];
    await Promise.all(
      attempts.map((attempt) => assert.rejects(attempt(), { code: /^E_(?!FILE_NOT_FOUND)/ })),
    );
  },
};

/** `create` gives a new, empty disk whose files are private. A case closes its disk, if that can be closed. */
export function diskSuite(create: () => Disk | Promise<Disk>, options: DiskSuiteOptions = {}): SuiteCase[] {
  refuseUnknownOptions('diskSuite', options, ['visibility', 'serve', 'failing']);
  const casesOn = (open: typeof create, cases: DiskCases): SuiteCase[] =>
    Object.entries(cases).map(([name, check]) => ({
      name,
      async run() {
        const disk: Disk & Partial<AsyncDisposable> = await open();
        try {
          await check(disk, options);
        } finally {
          await disk[Symbol.asyncDispose]?.();
        }
      },
    }));
  const access = options.visibility === false ? fixedVisibility : visibility;
  return [
    ...casesOn(create, { ...contents, ...paths, ...access, ...temporaryUrls }),
    ...(options.failing ? casesOn(options.failing, outage) : []),
  ];
}
